package std.console

import std.env.{getStdErr, getStdIn, getStdOut, ConsoleReader as Reader, ConsoleWriter as Writer}

@Deprecated["Use ConsoleReader of std.env instead."]
public type ConsoleReader = Reader

@Deprecated["Use ConsoleWriter of std.env instead."]
public type ConsoleWriter = Writer

@Deprecated["Use getStdIn, getStdOut and getStdErr of std.env instead."]
public class Console {
    private init() {}

    public static prop stdIn: Reader {
        get() {
            getStdIn()
        }
    }

    public static prop stdOut: Writer {
        get() {
            getStdOut()
        }
    }

    public static prop stdErr: Writer {
        get() {
            getStdErr()
        }
    }
}
