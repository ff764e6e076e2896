// For each $Type of TcpSocket, TcpServerSocket, UdpSocket, UnixSocket, UnixServerSocket
package std.net

extend $Type {
    public mut prop sendBufferSize: Int64 {
        get() {
            endpoint.get(SEND_BUFFER)
        }
        set(value) {
            endpoint.resize(SEND_BUFFER, value)
        }
    }

    public mut prop receiveBufferSize: Int64 {
        get() {
            endpoint.get(RECEIVE_BUFFER)
        }
        set(value) {
            endpoint.resize(RECEIVE_BUFFER, value)
        }
    }

    public func getSocketOptionBool(level: Int32, option: Int32): Bool {
        endpoint.get(level, option) != 0
    }

    public func setSocketOptionBool(level: Int32, option: Int32, value: Bool): Unit {
        endpoint.set(level, option, if (value) { 1 } else { 0 })
    }

    public func getSocketOptionIntNative(level: Int32, option: Int32): IntNative {
        IntNative(endpoint.get(level, option))
    }

    public func setSocketOptionIntNative(level: Int32, option: Int32, value: IntNative): Unit {
        endpoint.set(level, option, Int64(value))
    }

    public func getSocketOption(level: Int32, option: Int32, value: CPointer<Unit>, valueLength: CPointer<UIntNative>): Unit {
        storeOption(endpoint.get(level, option), value, valueLength)
    }

    public func setSocketOption(level: Int32, option: Int32, value: CPointer<Unit>, valueLength: UIntNative): Unit {
        endpoint.set(level, option, loadOption(value, valueLength))
    }
}
