package std.unittest

import std.random.Random
import std.unittest.prop_test.{KeyRandom, RandomSource, randomSourceOf}

const DEFAULT_STEPS = 200

/** Gives all the random values of a case one source, whose seed can be reported. */
func seeded(configuration: Configuration): Int64 {
    let seed = configuration.get(KeyRandomSeed.randomSeed) ?? Random().nextInt64(Int64.Max)
    configuration.set(KeyRandomSeed.randomSeed, seed)
    configuration.set<RandomSource>(KeyRandom.random, randomSourceOf(configuration))
    seed
}

/** Looks for a smaller sample that also fails. Gives it, its findings, and the number of steps taken. */
func reduce<T>(failed: Sample<T>, findings: Findings, limit: Int64, body: (T) -> Unit): (Sample<T>, Findings, Int64) {
    var (smallest, smallestFindings, steps) = (failed, findings, 0)
    var candidates = failed.smaller()
    while (steps < limit && !isOverdue() && let Some(candidate) <- candidates.next()) {
        steps++
        let found = attempt({ => body(candidate.make()) })
        if (!found.isEmpty()) {
            (smallest, smallestFindings) = (candidate, found)
            candidates = candidate.smaller()
        }
    }
    (smallest, smallestFindings, steps)
}

/** Runs the body with each value, up to the first with which it fails. */
func testEach<T>(values: DataStrategyProcessor<T>, configuration: Configuration, body: (T) -> Unit): Unit {
    let seed = seeded(configuration)
    for ((index, sample) in values.limitedSamples(configuration).enumerate()) {
        stopIfOverdue()
        let findings = attempt({ => body(sample.make()) })
        if (findings.isEmpty()) {
            continue
        }
        let limit = configuration.get(KeyReductionSteps.reductionSteps) ?? DEFAULT_STEPS
        let (smallest, found, steps) = reduce(sample, findings, limit, body)
        let reduction = if (steps > 0) { " and ${steps} reduction steps" } else { "" }
        let seedLine = if (values.isInfinite) { "\nwith randomSeed = ${seed}" } else { "" }
        let inputs = indented(smallest.describe("\n", true))
        recordFailure("REASON: After ${index + 1} generation steps${reduction}:${inputs}${seedLine}")
        currentFindings?.add(found)
        return
    }
}
