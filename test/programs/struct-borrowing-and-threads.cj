// A receiver keeps its value while its thread waits, whatever the others do to the variable.
struct Gauge {
    var level = 1
    func levelAfter(task: Future<Unit>) { task.get(); level }
}

var gauge = Gauge()

main() {
    let task = spawn { sleep(Duration.millisecond); gauge.level = 2 }
    println(gauge.levelAfter(task)) //= 1
    println(gauge.level) //= 2
}
