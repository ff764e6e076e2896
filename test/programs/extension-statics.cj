class Shelf<T> {}

extend Shelf<Rune> {
    static func letters(): Int64 { 26 }
}

extend<T> Shelf<Array<T>> where T <: ToString {
    static func first(row: Array<T>): String { row[0].toString() }
}

main() {
    println(Shelf.letters()) //= 26
    println(Shelf.first([7, 8])) //= 7
}
