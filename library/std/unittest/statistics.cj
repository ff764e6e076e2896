package std.unittest

import std.convert.Formattable
import std.math.sqrt
import std.sort.sort

/** What one run of the code measures. `error` is half the width of the median's 99% confidence interval. */
struct Statistics {
    Statistics(let median: Float64, let error: Float64, let mean: Float64) {}

    prop errorPercent: Float64 { get() { if (error == 0.0) { 0.0 } else { 100.0 * error / median } } }
}

/** The batches of one benchmark, with one set of arguments and one measurement. */
class Series {
    /** The size of each, and what it measured. */
    let batches = ArrayList<(Int64, Float64)>()
    var earlierMedian: ?Float64 = None

    Series(let arguments: String, let info: MeasurementInfo) {}

    func statistics(): Statistics {
        let count = batches.size
        let costs = Array<Float64>(count, { i => batches[i][1] / Float64(batches[i][0]) })
        sort(costs)
        // The number of values below the true median is binomial, with a deviation of half the root of their count.
        let low = max(0, Int64((Float64(count) - 2.576 * sqrt(Float64(count))) / 2.0))
        let mean = costs.iterator().fold(0.0, { sum, cost => sum + cost }) / Float64(count)
        Statistics((costs[(count - 1) / 2] + costs[count / 2]) / 2.0, (costs[count - 1 - low] - costs[low]) / 2.0, mean)
    }

    /** In the largest unit that it fills. */
    func show(value: Float64): String {
        let table = info.conversionTable
        let (scale, unit) = table.iterator().filter({ row => row[0] <= value }).last() ?? table.get(0) ?? (1.0, "")
        "${(value / scale).format(".3")} ${unit}"
    }
}

func baselineOf(cases: Array<CaseResult>, result: CaseResult, series: Series): ?Series {
    let name = result.options.get(KeyBaseline.baseline) ?? return None
    let all = cases.iterator().filter({ each => each.name == name }).flatMap({ each => each.series.iterator() })
    let comparable = collectArray(all.filter({ each => each.info.name == series.info.name }))
    comparable.iterator().filter({ each => each.arguments == series.arguments }).first().map({ same => Some(same) }) ??
        comparable.get(0)
}

func rowOf(cases: Array<CaseResult>, result: CaseResult, series: Series): Array<String> {
    let figures = series.statistics()
    let baseline = baselineOf(cases, result, series)
    let before = if (let Some(base) <- baseline) { Some(base.statistics().median) } else { series.earlierMedian }
    let change = before.map({ median => "${(100.0 * (figures.median / median - 1.0)).format("+.1")}%" })
    [
        result.name,
        series.arguments,
        if (series.info.name == TimeNow().name) { "" } else { series.info.name },
        series.show(figures.median),
        "±${series.show(figures.error)}",
        "±${figures.errorPercent.format(".1")}%",
        series.show(figures.mean),
        change ?? ""
    ]
}

/** A Markdown table, without the columns that would be empty. */
func printMeasurements(to: PrettyPrinter, cases: Array<CaseResult>): Unit {
    let rows = collectArray(cases.iterator().flatMap({ result =>
        result.series.iterator().map({ series => rowOf(cases, result, series) }) }))
    let headings = ["Case", "Args", "Measurement", "Median", "Err", "Err%", "Mean", "Change"]
    let widths = Array<Int64>(headings.size,
        { i => rows.iterator().map({ row => row[i].toRuneArray().size }).max() ?? 0 })
    let isText = { column: Int64 => column < 3 }
    let width = { column: Int64 => max(widths[column], headings[column].size) }
    let rule = Array<String>(headings.size,
        { i => if (isText(i)) { ":" + "-" * (width(i) - 1) } else { "-" * (width(i) - 1) + ":" } })
    for (row in [headings, rule].concat(rows) where !rows.isEmpty()) {
        for (i in 0..headings.size where widths[i] > 0) {
            to.append("| ")
            if (isText(i)) {
                to.appendLeftAligned(row[i], UInt64(width(i)))
            } else {
                to.appendRightAligned(row[i], UInt64(width(i)))
            }
            to.append(" ")
        }
        to.appendLine("|")
    }
}

/** For each benchmark, its median and the error of that. */
public class RawStatsReporter <: Reporter<BenchReport, HashMap<String, (Float64, Float64)>> {
    public RawStatsReporter() {}

    public func report(results: BenchReport): HashMap<String, (Float64, Float64)> {
        let figures = HashMap<String, (Float64, Float64)>()
        for (result in results.groups.iterator().flatMap({ group => group.cases() })) {
            for (series in result.series) {
                let name = if (series.arguments.isEmpty()) {
                    result.name
                } else {
                    "${result.name}(${series.arguments})"
                }
                let statistics = series.statistics()
                figures[name] = (statistics.median, statistics.error)
            }
        }
        figures
    }
}
