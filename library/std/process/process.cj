package std.process

import std.collection.*
import std.env.*
import std.fs.{Path, systemFailureCode}
import std.time.DateTime

const SIGKILL: Int64 = 9
const SIGTERM: Int64 = 15

public func findProcess(pid: Int64): Process {
    if (pid < 0 || pid > Int64(Int32.Max)) {
        throw IllegalArgumentException("Invalid process id: ${pid}.")
    }
    if (pid == getProcessId()) {
        return CurrentProcess()
    }
    // To the system, 0 is a whole group of processes.
    if (pid == 0 || !Process(pid).isAlive()) {
        throw ProcessException("The process ${pid} does not exist.")
    }
    Process(pid)
}

public open class Process {
    Process(private let id: Int64) {}

    public prop pid: Int64 {
        get() {
            id
        }
    }

    public prop name: String {
        get() {
            if (let Some(known) <- knownCommandLine()) {
                return Path(known[0]).fileName
            }
            (procText("${id}/comm") ?? failToGet("name")).removeSuffix("\n")
        }
    }

    public prop command: String {
        get() {
            words()[0]
        }
    }

    public prop startTime: DateTime {
        get() {
            startTimeOf(id) ?? DateTime.UnixEpoch
        }
    }

    public prop userTime: Duration {
        get() {
            statusTime(id, USER_TIME_FIELD) ?? Duration.millisecond * -1
        }
    }

    public prop systemTime: Duration {
        get() {
            statusTime(id, SYSTEM_TIME_FIELD) ?? Duration.millisecond * -1
        }
    }

    public func isAlive(): Bool {
        signalProcess(id, 0) || systemFailureCode() == "EPERM"
    }

    public func terminate(force!: Bool = false): Unit {
        if (!signal(if (force) { SIGKILL } else { SIGTERM })) {
            throw ProcessException("The process ${id} does not exist, or may not be terminated.")
        }
    }

    @Deprecated["Use the functions of std.env instead."]
    public static prop current: CurrentProcess {
        get() {
            CurrentProcess()
        }
    }

    @Deprecated
    public open prop arguments: Array<String> {
        get() {
            let all: Array<String> = words()
            all.clone(1..all.size)
        }
    }

    @Deprecated["Use getCommandLine of std.env instead."]
    public prop commandLine: Array<String> {
        get() {
            words()
        }
    }

    @Deprecated["Use getVariables of std.env instead."]
    public prop environment: Map<String, String> {
        get() {
            if (id == getProcessId()) {
                return HashMap<String, String>(getVariables())
            }
            let variables = HashMap<String, String>()
            for (entry in procList(id, "environ") ?? failToGet("environment")) {
                let parts: Array<String> = entry.split("=", 2)
                variables[parts.get(0) ?? ""] = parts.get(1) ?? ""
            }
            variables
        }
    }

    @Deprecated["Use getWorkingDirectory of std.env instead."]
    public prop workingDirectory: Path {
        get() {
            if (id == getProcessId()) { getWorkingDirectory() } else { Path(procDirectory(id) ?? failToGet("working directory")) }
        }
    }

    @Deprecated["Use findProcess instead."]
    public static func of(pid: Int64): Process {
        findProcess(pid)
    }

    @Deprecated["Use launch instead."]
    public static func start(
        command: String,
        arguments: Array<String>,
        workingDirectory!: ?Path = None,
        environment!: ?Map<String, String> = None,
        stdIn!: ProcessRedirect = Inherit,
        stdOut!: ProcessRedirect = Inherit,
        stdErr!: ProcessRedirect = Inherit
    ): SubProcess {
        startChild(command, arguments, workingDirectory, environment, [stdIn, stdOut, stdErr])
    }

    @Deprecated["Use execute instead."]
    public static func run(
        command: String,
        arguments: Array<String>,
        workingDirectory!: ?Path = None,
        environment!: ?Map<String, String> = None,
        stdIn!: ProcessRedirect = Inherit,
        stdOut!: ProcessRedirect = Inherit,
        stdErr!: ProcessRedirect = Inherit,
        timeout!: ?Duration = None
    ): Int64 {
        finishChild(startChild(command, arguments, workingDirectory, environment, [stdIn, stdOut, stdErr]), timeout)
    }

    @Deprecated["Use executeWithOutput instead."]
    public static func runOutput(
        command: String,
        arguments: Array<String>,
        workingDirectory!: ?Path = None,
        environment!: ?Map<String, String> = None,
        stdIn!: ProcessRedirect = Inherit,
        stdOut!: ProcessRedirect = Pipe,
        stdErr!: ProcessRedirect = Pipe
    ): (Int64, Array<Byte>, Array<Byte>) {
        startChild(command, arguments, workingDirectory, environment, [stdIn, stdOut, stdErr]).waitOutput()
    }

    /** For a process whose command line need not be asked of the system. */
    protected open func knownCommandLine(): ?Array<String> {
        None
    }

    protected open func signal(number: Int64): Bool {
        signalProcess(id, number)
    }

    private func words(): Array<String> {
        let all: Array<String> = knownCommandLine() ?? procList(id, "cmdline") ?? []
        if (all.isEmpty()) { failToGet("command line") } else { all }
    }

    private func failToGet(what: String): Nothing {
        throw ProcessException("Failed to get the ${what} of the process ${id}.")
    }
}
