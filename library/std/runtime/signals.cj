package std.runtime

// Node tells of a signal through its event loop. That wakes a thread here, which starts another for the signal's handlers.

@Runtime
func newThreadQueue(): HostValue

@Runtime
func waitInQueue(queue: HostValue, deadline: Float64, what: String): Bool

@Runtime
func wakeAll(queue: HostValue): Unit

@Runtime
func catchSignal(signal: Int32, queue: HostValue): Unit

@Runtime
func releaseSignal(signal: Int32): Unit

@Runtime
func takeCaughtSignal(): ?Int32

@Runtime
func takeDefaultAction(signal: Int32): Unit

@Intrinsic["same"]
func isSameHandler(a: SignalHandlerFunc, b: SignalHandlerFunc): Bool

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

const LAST_SIGNAL: Int32 = 31

func numberOf(sig: Signal): Int32 {
    if (sig.value < 1 || sig.value > LAST_SIGNAL) {
        throw IllegalArgumentException("The signal ${sig.value} is not between 1 and ${LAST_SIGNAL}.")
    }
    sig.value
}

class SignalHandlers {
    static let shared = SignalHandlers()

    /** By signal. A chain is replaced, never changed, so a handler may register and unregister while its chain runs. */
    private let chains = Array<Array<SignalHandlerFunc>>(Int64(LAST_SIGNAL) + 1, repeat: [])
    private let news: HostValue = newThreadQueue()
    private var isWatching = false

    func chainOf(signal: Int32): Array<SignalHandlerFunc> {
        chains[Int64(signal)]
    }

    func setChain(signal: Int32, chain: Array<SignalHandlerFunc>): Unit {
        chains[Int64(signal)] = chain
        if (chain.isEmpty()) {
            releaseSignal(signal)
            wakeAll(news)
        } else {
            catchSignal(signal, news)
        }
    }

    func startWatching(): Unit {
        if (!isWatching) {
            isWatching = true
            spawn { watch() }
        }
    }

    private func hasHandlers(): Bool {
        for (chain in chains where !chain.isEmpty()) {
            return true
        }
        false
    }

    private func watch(): Unit {
        while (true) {
            while (let Some(signal) <- takeCaughtSignal()) {
                spawn { handle(signal) }
            }
            if (!hasHandlers()) {
                break
            }
            // Node does not stay alive for a signal, but does for a deadline. Without one, waiting would pass for a deadlock.
            waitInQueue(news, deadlineAfter(Duration.day), "a signal")
        }
        isWatching = false
    }

    private func handle(signal: Int32): Unit {
        for (handler in chainOf(signal) where handler(signal)) {
            return
        }
        takeDefaultAction(signal)
    }
}

public func registerSignalHandler(sig: Signal, handler: SignalHandlerFunc): Unit {
    let (handlers, signal) = (SignalHandlers.shared, numberOf(sig))
    handlers.setChain(signal, handlers.chainOf(signal).concat([handler]))
    handlers.startWatching()
}

/** Of a handler that was registered more than once, this removes the earliest. */
public func unregisterSignalHandler(sig: Signal, handler: SignalHandlerFunc): Unit {
    let (handlers, signal) = (SignalHandlers.shared, numberOf(sig))
    let chain: Array<SignalHandlerFunc> = handlers.chainOf(signal)
    for (found in 0..chain.size where isSameHandler(chain[found], handler)) {
        let others = Array<SignalHandlerFunc>(chain.size - 1) { i => chain[if (i < found) { i } else { i + 1 }] }
        return handlers.setChain(signal, others)
    }
}

public func resetSignalHandler(sigs: Array<Signal>): Unit {
    let signals: Array<Int32> = if (sigs.isEmpty()) {
        Array<Int32>(Int64(LAST_SIGNAL)) { i => Int32(i + 1) }
    } else {
        sigs.map(numberOf)
    }
    for (signal in signals) {
        SignalHandlers.shared.setChain(signal, [])
    }
}
