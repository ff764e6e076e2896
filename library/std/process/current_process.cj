package std.process

import std.env.*
import std.env.{atExit as onExit, exit as exitNow}
import std.fs.Path
import std.io.{InputStream, OutputStream}

@Deprecated["Use the functions of std.env instead."]
public class CurrentProcess <: Process {
    init() {
        super(getProcessId())
    }

    public prop homeDirectory: Path {
        get() {
            getHomeDirectory()
        }
    }

    public prop tempDirectory: Path {
        get() {
            getTempDirectory()
        }
    }

    public prop stdIn: InputStream {
        get() {
            getStdIn()
        }
    }

    public prop stdOut: OutputStream {
        get() {
            getStdOut()
        }
    }

    public prop stdErr: OutputStream {
        get() {
            getStdErr()
        }
    }

    public func atExit(callback: () -> Unit): Unit {
        onExit(callback)
    }

    public func exit(code: Int64): Nothing {
        exitNow(code)
    }

    public func getEnv(key: String): Option<String> {
        getVariable(key)
    }

    public func setEnv(k: String, v: String): Unit {
        changeEnvironment { setVariable(k, v) }
    }

    public func removeEnv(k: String): Unit {
        changeEnvironment { removeVariable(k) }
    }

    protected override func knownCommandLine(): ?Array<String> {
        getCommandLine()
    }
}

func changeEnvironment(change: () -> Unit): Unit {
    try {
        change()
    } catch (exception: EnvException) {
        throw ProcessException(exception.message)
    }
}
