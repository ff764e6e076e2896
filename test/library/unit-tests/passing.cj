import std.collection.*
import std.deriving.*
import std.unittest.prop_test.*

let log = ArrayList<String>()

@TestTemplate
abstract class Logged {
    @BeforeEach
    func enter(name: String) { log.add("enter ${name}") }
    @AfterEach
    func leave() { log.add("leave") }
    @TestCase
    func inherited() {}
}

@Test
class Hooks <: Logged {
    @BeforeAll
    private func start() { log.add("start") }
    @AfterEach
    static func tidy() { log.add("tidy") }
    @AfterAll
    func finish() { log.add("finish") }
    @TestCase
    func own() {}
    @TestCase
    @Skip
    func skipped() { @Fail("ran") }
}

@Test
func hooksRanInOrder() {
    @Expect(String.join(log.toArray(), delimiter: ","), "start,enter inherited,tidy,leave,enter own,tidy,leave,finish")
}

struct Meters <: Equatable<Int64> {
    Meters(let count: Int64) {}
    public operator func ==(other: Int64): Bool { count == other }
}

@CustomAssertion
func unwrapped<T>(context: AssertionCtx, value: ?T): T {
    value ?? context.fail("${context.arg("value")} is None")
}

@Test
func assertionsTakeAnyComparableValues() {
    let byte: UInt8 = 200
    var count = 0
    @Expect(200, byte)
    @Expect(Some("a"), "a")
    @Expect(Array<Int8>(), [])
    @Expect(Meters(3), 3)
    @Assert(Some(byte) != None)
    @Expect(0.1f32 + 0.2f32, 0.3, delta: 0.001)
    @Expect(1000.0 >= 1001.0, delta: RelativeDelta(absolute: 0.0, relative: 0.01))
    let thrown = @AssertThrows[IllegalStateException | NoneValueException]({
        count++
        @Expect("${"(" + "x"}", "(x")
        throw IllegalStateException("closed")
    })
    @PowerAssert(thrown.message.size + count == 7)
    @Expect(@Assert[unwrapped](Some(5)), 5)
}

@Derive[Arbitrary, Shrink, ToString]
struct Point {
    Point(let x: Int8, let y!: Bool) {}
}

@Strategy[half in 1..4]
func evens(half: Int64): Int64 { half * 2 }

@UnittestOption[Int64](retries, { n: Int64 => n >= 0 }, "How often to try")

@Test
@Types[T in <Int64, String>]
@Configure[retries: 2]
class Parameters<T> {
    var runs = 0

    @TestCase[b in [1, 2], a in evens]
    func combined(a: Int64, b!: UInt8) { runs += a * Int64(b) }

    @TestCase[point in random(), n in randomInRange(min: -3, max: 3), items in random<Array<U>>()]
    @Types[U in <Bool, Rune>]
    @Configure[generationSteps: 10]
    func generated<U>(point: Point, n: Int64, items: Array<U>) {
        @Expect(-3 <= n && n <= 3)
        runs += 100
    }

    @AfterAll
    func count() { @Expect(runs, 2036) }
}

@TestBuilder
func built(): TestSuite {
    TestSuite.builder("Built").add(UnitTestCase.createParameterized("positive", [1, 2]) { n => @Assert(n > 0) }).build()
}

main() {
    println("the program's own main does not run")
}
