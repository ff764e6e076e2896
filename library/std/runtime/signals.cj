package std.runtime

public type SignalHandlerFunc = (Int32) -> Bool

public class Signal {
    public static const SIGHUP = Signal(0x1, "hangup")
    public static const SIGINT = Signal(0x2, "interrupt")
    public static const SIGQUIT = Signal(0x3, "quit")
    public static const SIGTRAP = Signal(0x5, "trace/breakpoint trap")
    public static const SIGALRM = Signal(0xe, "alarm clock")
    public static const SIGTERM = Signal(0xf, "terminated")

    private let number: Int32

    public const init(value: Int32, comment: String) {
        number = value
    }

    public prop value: Int32 {
        get() {
            number
        }
    }
}

@Unsupported["JavaScript cannot interrupt running code to handle a signal"]
public func registerSignalHandler(sig: Signal, handler: SignalHandlerFunc): Unit

@Unsupported["JavaScript cannot interrupt running code to handle a signal"]
public func unregisterSignalHandler(sig: Signal, handler: SignalHandlerFunc): Unit

@Unsupported["JavaScript cannot interrupt running code to handle a signal"]
public func resetSignalHandler(sigs: Array<Signal>): Unit
