import std.runtime.*

main() {
    let before = getGCCount()
    gc()
    println(getGCCount() > before) //= true
    println(0 < getAllocatedHeapSize() && getAllocatedHeapSize() < getMaxHeapSize()) //= true
    println("${getProcessorCount() >= 1} ${blackBox("same")}") //= true same

    let alone = getThreadCount()
    let sleeper = spawn { sleep(Duration.millisecond) }
    println(getThreadCount() - alone) //= 1
    sleeper.get()
}
