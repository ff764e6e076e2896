package std.posix

// The values are those of Linux.

@Deprecated
public const SIGABRT: Int32 = 0x6

@Deprecated
public const SIGALRM: Int32 = 0xE

@Deprecated
public const SIGBUS: Int32 = 0x7

@Deprecated
public const SIGCHLD: Int32 = 0x11

@Deprecated
public const SIGCONT: Int32 = 0x12

@Deprecated
public const SIGFPE: Int32 = 0x8

@Deprecated
public const SIGHUP: Int32 = 0x1

@Deprecated
public const SIGILL: Int32 = 0x4

@Deprecated
public const SIGINT: Int32 = 0x2

@Deprecated
public const SIGIO: Int32 = 0x1D

@Deprecated
public const SIGIOT: Int32 = 0x6

@Deprecated
public const SIGKILL: Int32 = 0x9

@Deprecated
public const SIGPIPE: Int32 = 0xD

@Deprecated
public const SIGPROF: Int32 = 0x1B

@Deprecated
public const SIGPWR: Int32 = 0x1E

@Deprecated
public const SIGQUIT: Int32 = 0x3

@Deprecated
public const SIGSEGV: Int32 = 0xB

@Deprecated
public const SIGSTKFLT: Int32 = 0x10

@Deprecated
public const SIGSTOP: Int32 = 0x13

@Deprecated
public const SIGSYS: Int32 = 0x1F

@Deprecated
public const SIGTERM: Int32 = 0xF

@Deprecated
public const SIGTRAP: Int32 = 0x5

@Deprecated
public const SIGTSTP: Int32 = 0x14

@Deprecated
public const SIGTTIN: Int32 = 0x15

@Deprecated
public const SIGTTOU: Int32 = 0x16

@Deprecated
public const SIGURG: Int32 = 0x17

@Deprecated
public const SIGUSR1: Int32 = 0xA

@Deprecated
public const SIGUSR2: Int32 = 0xC

@Deprecated
public const SIGVTALRM: Int32 = 0x1A

@Deprecated
public const SIGWINCH: Int32 = 0x1C

@Deprecated
public const SIGXCPU: Int32 = 0x18

@Deprecated
public const SIGXFSZ: Int32 = 0x19
