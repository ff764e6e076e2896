import std.runtime.gc
import std.unittest.*

class Link {
    Link(let next: ?Link) {}
}

func length(chain: ?Link): Int64 {
    var (count, rest) = (0, chain)
    while (let Some(link) <- rest) {
        count++
        rest = link.next
    }
    count
}

main() {
    let meters: Array<Measurement> = [Runtime(GCCount), Runtime(GCTime), Runtime(AllocatedMemory)]
    let before = meters.map { meter => meter.measure() }
    var chain: ?Link = None
    for (_ in 0..200_000) {
        chain = Link(chain)
    }
    println(length(chain)) //= 200000
    chain = None
    gc()
    // Memory that has been freed again still counts.
    for ((i, least) in [(0, 1.0), (1, 1.0), (2, 2e6)]) {
        println("${meters[i].name} ${meters[i].measure() - before[i] >= least} ${meters[i].conversionTable[0][1]};")
    }
    //= GCCount true ;
    //= GCTime true ns;
    //= AllocatedMemory true B;
}
