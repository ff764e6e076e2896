import std.objectpool.*
import std.ref.*
import std.runtime.*

main() {
    let pool = ObjectPool({=> Box(1)}, resetFunc: {box: Box<Int64> => box.value = 0; box})
    let box = pool.get()
    pool.put(box)
    println("${refEq(pool.get(), box)} ${box.value} ${pool.get().value}") //= true 0 0

    let reference = WeakRef(box, EAGER)
    let before = getGCCount()
    gc()
    println(getGCCount() > before) //= true
    println(reference.value?.value) //= Some(0)
    reference.clear()
    println(reference.value.isNone()) //= true
    println(getAllocatedHeapSize() < getMaxHeapSize()) //= true
}
