package std.env

import std.fs.{Path, hostWorkingDirectory, systemFailureText}

@Runtime
func hostHomeDirectory(): ?String

@Runtime["hostProcessId"]
public func getProcessId(): Int64

@Runtime["hostCommandLine"]
public func getCommandLine(): Array<String>

public func getCommand(): String {
    getCommandLine()[0]
}

public func getHomeDirectory(): Path {
    Path(getVariable("HOME") ?? hostHomeDirectory() ?? "")
}

public func getTempDirectory(): Path {
    Path(getVariable("TMPDIR") ?? getVariable("TMP") ?? getVariable("TEMP") ?? getVariable("TEMPDIR") ?? "/tmp")
}

public func getWorkingDirectory(): Path {
    Path(hostWorkingDirectory() ?? throw EnvException("Failed to get the working directory ${systemFailureText()}."))
}
