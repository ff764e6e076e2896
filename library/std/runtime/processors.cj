package std.runtime

@Runtime["hostProcessorCount"]
public func getProcessorCount(): Int64

@Deprecated["Use getProcessorCount instead."]
public struct ProcessorInfo {
    public static prop processorCount: Int64 {
        get() {
            getProcessorCount()
        }
    }
}
