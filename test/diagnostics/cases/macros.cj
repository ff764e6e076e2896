// case: conflicting-macros {"output": "test"}
@Test
class Sums {
    @BeforeAll
    @Skip
    func prepare() {}
}

// case: invalid-derivation
import std.deriving.*
@Derive[ToString]
open class Shape {}

// case: invalid-test {"output": "test"}
@Test
class Sums { init(size: Int64) {} }

// case: local-test-case {"output": "test", "checkOnly": true}
@Test
func sums() {
    @TestCase
    func inner() {}
}

// case: macro-arguments {"output": "test"}
@Test
func sums() { @Expect(1, 2, 3) }

// case: macro-not-imported
@Derive[ToString]
struct Point {}

// case: misplaced-macro {"output": "test"}
@TestCase
func alone() {}

// case: repeated-macro {"output": "test"}
@Test
class Sums {
    @TestCase
    @TestCase
    func twice() {}
}

// case: test-parameters {"output": "test"}
@Test
func unlisted(n: Int64) {}
@Test[m in [1]]
func misnamed() {}

// case: test-types {"output": "test"}
@Test
func sorts<T>() {}

// case: underivable
import std.deriving.*
@Derive[Countable]
struct Point {}
