import std.ref.*
import std.runtime.gc

main() {
    let box = Box(7)
    let (eager, deferred) = (WeakRef(box, EAGER), WeakRef(box, DEFERRED))
    gc()
    // The box is still in use below, so no collection may take it.
    println("${eager.value?.value} ${deferred.value?.value}") //= Some(7) Some(7)
    println("${eager.cleanupPolicy == EAGER} ${deferred.cleanupPolicy != EAGER}") //= true true
    eager.clear()
    println("${eager.value.isNone()} ${refEq(deferred.value.getOrThrow(), box)}") //= true true
}
