package std.net

// The numbers are those of Linux, on every system.

public struct OptionLevel {
    public static const IP: Int32 = 0
    public static const ICMP: Int32 = 1
    public static const SOCKET: Int32 = 1
    public static const TCP: Int32 = 6
    public static const UDP: Int32 = 17
    public static const RAW: Int32 = 255
}

public struct OptionName {
    public static const IP_TOS: Int32 = 1
    public static const IP_TTL: Int32 = 2
    public static const IP_HDRINCL: Int32 = 3
    public static const SO_DEBUG: Int32 = 1
    public static const SO_REUSEADDR: Int32 = 2
    public static const SO_ERROR: Int32 = 4
    public static const SO_DONTROUTE: Int32 = 5
    public static const SO_BROADCAST: Int32 = 6
    public static const SO_SNDBUF: Int32 = 7
    public static const SO_RCVBUF: Int32 = 8
    public static const SO_KEEPALIVE: Int32 = 9
    public static const SO_OOBINLINE: Int32 = 10
    public static const SO_LINGER: Int32 = 13
    public static const SO_RCVTIMEO: Int32 = 20
    public static const SO_SNDTIMEO: Int32 = 21
    public static const SO_ACCEPTCONN: Int32 = 30
    public static const TCP_NODELAY: Int32 = 1
    public static const TCP_KEEPIDLE: Int32 = 4
    public static const TCP_KEEPINTVL: Int32 = 5
    public static const TCP_KEEPCNT: Int32 = 6
}

public struct SocketOptions {
    @Deprecated["Use OptionLevel.SOCKET instead."]
    public static const SOL_SOCKET: Int32 = 1
    @Deprecated["Use OptionLevel.TCP instead."]
    public static const IPPROTO_TCP: Int32 = 6
    @Deprecated["Use OptionLevel.UDP instead."]
    public static const IPPROTO_UDP: Int32 = 17
    public static const SO_REUSEADDR: Int32 = 2
    public static const SO_SNDBUF: Int32 = 7
    public static const SO_RCVBUF: Int32 = 8
    public static const SO_KEEPALIVE: Int32 = 9
    public static const SO_LINGER: Int32 = 13
    public static const SO_REUSEPORT: Int32 = 15
    public static const SO_BINDTODEVICE: Int32 = 25
    public static const TCP_NODELAY: Int32 = 1
    public static const TCP_QUICKACK: Int32 = 12
}

public struct SocketKeepAliveConfig <: ToString & Equatable<SocketKeepAliveConfig> {
    public let idle: Duration
    public let interval: Duration
    public let count: UInt32

    public init(idle!: Duration = Duration.second * 45, interval!: Duration = Duration.second * 5, count!: UInt32 = 5) {
        this.idle = checkDuration(idle, "Idle")
        this.interval = checkDuration(interval, "Interval")
        this.count = count
    }

    public func toString(): String {
        "SocketKeepAliveConfig(idle: ${idle}, interval: ${interval}, count: ${count})"
    }

    public operator func ==(other: SocketKeepAliveConfig): Bool {
        idle == other.idle && interval == other.interval && count == other.count
    }

    public operator func !=(other: SocketKeepAliveConfig): Bool {
        !(this == other)
    }
}
