package std.posix

// The values are those of Linux.

@Deprecated
public const AT_EMPTY_PATH: Int32 = 0x1000

@Deprecated
public const AT_FDCWD: Int32 = -0x64

@Deprecated
public const AT_REMOVEDIR: Int32 = 0x200

@Deprecated
public const AT_SYMLINK_FOLLOW: Int32 = 0x400

@Deprecated
public const F_OK: Int32 = 0x0

@Deprecated
public const O_APPEND: Int32 = 0x400

@Deprecated
public const O_CLOEXEC: Int32 = 0x80000

@Deprecated
public const O_CREAT: Int32 = 0x40

@Deprecated
public const O_DIRECTORY: Int32 = 0x10000

@Deprecated
public const O_DSYNC: Int32 = 0x1000

@Deprecated
public const O_EXCL: Int32 = 0x80

@Deprecated
public const O_NOCTTY: Int32 = 0x100

@Deprecated
public const O_NOFOLLOW: Int32 = 0x20000

@Deprecated
public const O_NONBLOCK: Int32 = 0x800

@Deprecated
public const O_RDONLY: Int32 = 0x0

@Deprecated
public const O_RDWR: Int32 = 0x2

@Deprecated
public const O_RSYNC: Int32 = 0x101000

@Deprecated
public const O_SYNC: Int32 = 0x101000

@Deprecated
public const O_TRUNC: Int32 = 0x200

@Deprecated
public const O_WRONLY: Int32 = 0x1

@Deprecated
public const R_OK: Int32 = 0x4

@Deprecated
public const S_IFBLK: UInt32 = 0x6000

@Deprecated
public const S_IFCHR: UInt32 = 0x2000

@Deprecated
public const S_IFDIR: UInt32 = 0x4000

@Deprecated
public const S_IFIFO: UInt32 = 0x1000

@Deprecated
public const S_IFLNK: UInt32 = 0xA000

@Deprecated
public const S_IFREG: UInt32 = 0x8000

@Deprecated
public const S_IFSOCK: UInt32 = 0xC000

@Deprecated
public const S_IRGRP: UInt32 = 0x20

@Deprecated
public const S_IROTH: UInt32 = 0x4

@Deprecated
public const S_IRUSR: UInt32 = 0x100

@Deprecated
public const S_IRWXG: UInt32 = 0x38

@Deprecated
public const S_IRWXO: UInt32 = 0x7

@Deprecated
public const S_IRWXU: UInt32 = 0x1C0

@Deprecated
public const S_IWGRP: UInt32 = 0x10

@Deprecated
public const S_IWOTH: UInt32 = 0x2

@Deprecated
public const S_IWUSR: UInt32 = 0x80

@Deprecated
public const S_IXGRP: UInt32 = 0x8

@Deprecated
public const S_IXOTH: UInt32 = 0x1

@Deprecated
public const S_IXUSR: UInt32 = 0x40

@Deprecated
public const SEEK_CUR: Int32 = 0x1

@Deprecated
public const SEEK_END: Int32 = 0x2

@Deprecated
public const SEEK_SET: Int32 = 0x0

@Deprecated
public const W_OK: Int32 = 0x2

@Deprecated
public const X_OK: Int32 = 0x1
