import std.objectpool.*

main() {
    let pool = ObjectPool({=> Box(1)}, resetFunc: {box: Box<Int64> => box.value = 0; box})
    let box = pool.get()
    println(refEq(pool.get(), box)) //= false
    box.value = 9
    pool.put(box)
    println("${refEq(pool.get(), box)} ${box.value}") //= true 0

    let plain = ObjectPool<Box<Int64>>({=> Box(1)})
    plain.put(Box(5))
    println("${plain.get().value} ${plain.get().value}") //= 5 1
}
