package readings

@C
struct Summary {
    Summary(let least: Float64, let greatest: Float64, let mean: Float64) {}
}

foreign {
    func summarise(values: CPointer<Float64>, count: UIntNative): Summary
    func find_first(values: CPointer<Float64>, count: UIntNative, test: CFunc<(Float64) -> Bool>,
        position: CPointer<UIntNative>): Bool
    func print_summary(title: CString, summary: Summary): Unit
}

unsafe main() {
    let temperatures = [4.5, 1.0, -2.5, 3.0, 9.0]
    let count = UIntNative(temperatures.size)
    println("${count} readings")

    let values = acquireArrayRawData(temperatures)
    let summary = summarise(values.pointer, count)
    var day: UIntNative = 0
    let hasFrost = find_first(values.pointer, count, {degrees => degrees < 0.0}, inout day)
    releaseArrayRawData(values)

    try (title = LibC.mallocCString("This week").asResource()) {
        print_summary(title.value, summary)
    }
    if (hasFrost) {
        println("First frost on day ${day + 1}")
    }
}
