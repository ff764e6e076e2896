import std.crypto.cipher.*

// The package is one interface, so this checks that a class with the manual's members can be used through it.
class Shift <: BlockCipher {
    public prop blockSize: Int64 { get() { 2 } }
    public prop algorithm: String { get() { "shift" } }
    public func encrypt(input: Array<Byte>): Array<Byte> { input.map {byte => byte + 1} }
    public func decrypt(input: Array<Byte>): Array<Byte> { input.map {byte => byte - 1} }

    public func encrypt(input: Array<Byte>, to!: Array<Byte>): Int64 {
        encrypt(input).copyTo(to)
        input.size
    }

    public func decrypt(input: Array<Byte>, to!: Array<Byte>): Int64 {
        decrypt(input).copyTo(to)
        input.size
    }
}

main() {
    let cipher: BlockCipher = Shift()
    let block = Array<Byte>(cipher.blockSize, repeat: 0)
    println("${cipher.algorithm} ${cipher.encrypt([1, 2])} ${cipher.decrypt([1, 2])}") //= shift [2, 3] [0, 1]
    println("${cipher.encrypt([5, 6], to: block)} ${block}") //= 2 [6, 7]
    println("${cipher.decrypt([5, 6], to: block)} ${block}") //= 2 [4, 5]
}
