package std.process

import std.collection.*
import std.env.{getVariable, getVariables, withoutNull}
import std.fs.*

@Runtime
func systemFailureReason(): String

public enum ProcessRedirect {
    | Inherit
    | Pipe
    | FromFile(File)
    | Discard
}

public func launch(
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

public func execute(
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

public func executeWithOutput(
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

/** The caller has no handle on the child, so one that overruns is ended here. */
func finishChild(child: SubProcess, timeout: ?Duration): Int64 {
    try {
        child.wait(timeout: timeout)
    } catch (exception: TimeoutException) {
        child.terminate(force: true)
        child.wait()
        throw ProcessException(exception.message)
    }
}

func startChild(
    command: String,
    arguments: Array<String>,
    workingDirectory: ?Path,
    environment: ?Map<String, String>,
    redirects: Array<ProcessRedirect>
): SubProcess {
    let commandLine: Array<String> = [checkWord("Command", command)].concat(arguments)
    for (argument in arguments) {
        checkWord("Argument", argument)
    }
    let directory: ?String = workingDirectory.map(checkDirectory)
    let variables: Array<(String, String)> = environment.map(checkVariables) ?? getVariables()
    let twins = ArrayList<File>()
    try {
        let streams: Array<String> = redirects.map<String> { redirect => describeStream(redirect, twins) }
        let child: HostValue = childStart(locate(command), commandLine, directory, variables, streams)
        let pid: Int64 = awaitAnswer<Int64>({=> childPid(child)})
        if (pid < 0) {
            throw ProcessException("Created process failed, errMessage: \"${systemFailureReason()}\".")
        }
        SubProcess(pid, streams, child, commandLine)
    } finally {
        for (twin in twins) {
            twin.close()
        }
    }
}

func checkWord(role: String, word: String): String {
    if (word.contains("\0")) {
        throw IllegalArgumentException("${role} \"${word}\" cannot contains null character.")
    }
    word
}

func checkDirectory(path: Path): String {
    if (!leadsToDirectory(withoutNull("working directory", path.toString()))) {
        throw IllegalArgumentException("WorkingDirectory \"${path}\" not exist in the file system.")
    }
    path.toString()
}

func checkVariables(environment: Map<String, String>): Array<(String, String)> {
    for ((key, value) in environment) {
        if (key.contains("\0") || key.contains("=")) {
            throw IllegalArgumentException("Environment \"${key}\" entry cannot contains invalid character.")
        }
        withoutNull("value", value)
    }
    environment.toArray()
}

/** Searches this process's PATH, where Node would search the child's. */
func locate(command: String): String {
    if (command.isEmpty() || command.contains(Path.Separator)) {
        return command
    }
    for (folder in (getVariable("PATH") ?? "").split(Path.ListSeparator) where folder.startsWith(Path.Separator)) {
        let candidate: Path = Path(folder).join(command)
        if (exists(candidate) && FileInfo(candidate).canExecute() && !leadsToDirectory(candidate.toString())) {
            return candidate.toString()
        }
    }
    command
}

/** Adds to `twins` the files that it opens for the child alone. */
func describeStream(redirect: ProcessRedirect, twins: ArrayList<File>): String {
    match (redirect) {
        case Inherit => "inherit"
        case Pipe => "pipe"
        case Discard => "ignore"
        case FromFile(file) =>
            let lent: File = file.atCursor() ??
                throw ProcessException("Redirect file closed or not existed, not allow redirect.")
            if (!refEq(lent, file)) {
                twins.add(lent)
            }
            lent.fileDescriptor.fileHandle.toString()
    }
}
