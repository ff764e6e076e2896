package std.unittest

import std.convert.{Formattable, Parsable}
import std.fs.{File, Path, exists}

const STATISTICS_COLUMNS = "Median,Err,Err%,Mean"

func csvRow(cells: Array<String>): String {
    String.join(cells.map({ cell => if (cell.isEmpty()) { "" } else { "\"${cell.replace("\"", "\"\"")}\"" } }),
        delimiter: ",")
}

/** Gives the file of each suite, and each of its series with the name of the benchmark. */
func forEachCsvFile(directory: Path, results: BenchReport, action: (Path, Array<(String, Series)>) -> Unit): Unit {
    for (group in results.groups) {
        for (suite in group.suites) {
            let measured = suite.cases.iterator().flatMap({ each =>
                each.series.iterator().map({ series => (each.name, series) }) })
            action(reportFile(directory.join("benchmarks"), "bench-${group.name}.${suite.name}.csv"),
                collectArray(measured))
        }
    }
}

/** `rowsOf` gives the columns between the arguments and the unit. */
func writeCsv(directory: Path, results: BenchReport, columns: String,
    rowsOf: (Series) -> Iterable<Array<String>>): Unit {
    forEachCsvFile(directory, results) {
        file, measured =>
        let lines = ArrayList<String>(["Case,Args,${columns},Unit,Measurement"])
        for ((name, series) in measured) {
            // A table that does not start at 1 is that of `TimeNow` with a fixed unit.
            let (scale, unit) = series.info.conversionTable.get(0) ?? (1.0, "")
            for (row in rowsOf(series)) {
                lines.add(csvRow([name,
                    series.arguments].concat(row).concat([if (scale == 1.0) { unit } else { "ns" }, series.info.name])))
            }
        }
        if (!measured.isEmpty()) {
            writeReport(file, lines)
        }
    }
}

/** Tells each series its median in a report that `CsvReporter` wrote earlier, if there is one. */
func readEarlierMedians(directory: Path, results: BenchReport): Unit {
    forEachCsvFile(directory, results) {
        file, measured =>
        let lines = if (exists(file)) { String.fromUtf8(File.readFrom(file)).split("\n") } else { Array<String>() }
        for ((name, series) in measured where lines.get(0)?.contains(STATISTICS_COLUMNS) ?? false) {
            let start = csvRow([name, series.arguments]) + ",\""
            for (line in lines where line.startsWith(start) && line.endsWith(csvRow([series.info.name]))) {
                series.earlierMedian = Float64.tryParse(line.removePrefix(start).split("\"")[0])
            }
        }
    }
}

public class CsvReporter <: Reporter<BenchReport, Unit> {
    public CsvReporter(let directory: Path) {}

    public func report(results: BenchReport): Unit {
        writeCsv(directory, results, STATISTICS_COLUMNS) {
            series =>
            let figures = series.statistics()
            [["${figures.median}", "${figures.error}", figures.errorPercent.format(".1"), "${figures.mean}"]]
        }
    }
}

public class CsvRawReporter <: Reporter<BenchReport, Unit> {
    public CsvRawReporter(let directory: Path) {}

    public func report(results: BenchReport): Unit {
        writeCsv(directory, results, "BatchSize,Duration",
            { series => series.batches.iterator().map({ batch => ["${batch[0]}", "${batch[1]}"] }) })
    }
}
