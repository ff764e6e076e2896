package std.net

// Node has no `setsockopt`, and makes its socket only to bind or connect. So a socket keeps its own options, and passes on
// those that Node has a call for. The others here are hints, which a system is free to ignore; docs/networking.md lists them.

/** An option's `name` is the one that the runtime knows it by. */
struct SocketOption {
    const SocketOption(let level: Int32, let number: Int32, let name: String, let isFlag!: Bool = false) {}
}

const DEBUGGING = SocketOption(OptionLevel.SOCKET, OptionName.SO_DEBUG, "debugging", isFlag: true)
const REUSE_ADDRESS = SocketOption(OptionLevel.SOCKET, OptionName.SO_REUSEADDR, "reuseAddress", isFlag: true)
const REUSE_PORT = SocketOption(OptionLevel.SOCKET, SocketOptions.SO_REUSEPORT, "reusePort", isFlag: true)
const BROADCAST = SocketOption(OptionLevel.SOCKET, OptionName.SO_BROADCAST, "broadcast", isFlag: true)
const KEEP_ALIVE = SocketOption(OptionLevel.SOCKET, OptionName.SO_KEEPALIVE, "keepAlive", isFlag: true)
const SEND_BUFFER = SocketOption(OptionLevel.SOCKET, OptionName.SO_SNDBUF, "sendBuffer")
const RECEIVE_BUFFER = SocketOption(OptionLevel.SOCKET, OptionName.SO_RCVBUF, "receiveBuffer")
const NO_DELAY = SocketOption(OptionLevel.TCP, OptionName.TCP_NODELAY, "noDelay", isFlag: true)
const QUICK_ACKNOWLEDGE = SocketOption(OptionLevel.TCP, SocketOptions.TCP_QUICKACK, "quickAcknowledge", isFlag: true)
const KEEP_IDLE = SocketOption(OptionLevel.TCP, OptionName.TCP_KEEPIDLE, "keepIdle")
const KEEP_INTERVAL = SocketOption(OptionLevel.TCP, OptionName.TCP_KEEPINTVL, "keepInterval")
const KEEP_COUNT = SocketOption(OptionLevel.TCP, OptionName.TCP_KEEPCNT, "keepCount")
const TIME_TO_LIVE = SocketOption(OptionLevel.IP, OptionName.IP_TTL, "timeToLive")

const LARGEST_OPTION: Int64 = 0x7FFF_FFFF

/** The options that each kind of socket has, with the values that they start with on Linux. */
func defaultOptions(net: SocketNet): Array<(SocketOption, Int64)> {
    let common: Array<(SocketOption, Int64)> = [(DEBUGGING, 0), (REUSE_ADDRESS, 0), (REUSE_PORT, 0), (BROADCAST, 0), (KEEP_ALIVE, 0)]
    let own: Array<(SocketOption, Int64)> = match (net) {
        case TCP => [(SEND_BUFFER, 16384), (RECEIVE_BUFFER, 131072), (NO_DELAY, 0), (QUICK_ACKNOWLEDGE, 1),
            (KEEP_IDLE, 7200), (KEEP_INTERVAL, 75), (KEEP_COUNT, 9)]
        case UDP => [(SEND_BUFFER, 212992), (RECEIVE_BUFFER, 212992), (TIME_TO_LIVE, 64)]
        case UNIX => [(SEND_BUFFER, 212992), (RECEIVE_BUFFER, 212992)]
    }
    common.concat(own)
}

/** What reading the option gives once it is set. Linux doubles the size of a buffer, and has a least one. */
func effectiveValue(option: SocketOption, value: Int64): Int64 {
    match {
        case option.isFlag => if (value == 0) { 0 } else { 1 }
        case option.name == SEND_BUFFER.name => min(max(2 * value, 4608), LARGEST_OPTION)
        case option.name == RECEIVE_BUFFER.name => min(max(2 * value, 2304), LARGEST_OPTION)
        case _ => value
    }
}

/** Every option that Node can reach is an `int` of C. */
func requireRoomForOption(value: CPointer<Unit>, length: UIntNative): CPointer<Int32> {
    if (value.isNull() || length < 4) {
        throw SocketException("The value of a socket option takes 4 bytes.")
    }
    CPointer<Int32>(value)
}

func loadOption(value: CPointer<Unit>, length: UIntNative): Int64 {
    Int64(unsafe { requireRoomForOption(value, length).read() })
}

func storeOption(option: Int64, value: CPointer<Unit>, length: CPointer<UIntNative>): Unit {
    unsafe {
        requireRoomForOption(value, if (length.isNull()) { 0 } else { length.read() }).write(Int32(option))
        length.write(4)
    }
}
