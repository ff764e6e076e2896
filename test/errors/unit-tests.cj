import std.unittest.*
import std.unittest.testmacro.*

@Test //! invalid-test
class NeedsArgument {
    init(size: Int64) {}

    @TestCase[m in [1]] //! test-parameters
    func misnamed(n: Int64) {}

    @TestCase
    func unlisted(n: Int64) {} //! test-parameters

    @TestCase
    func generic<T>() {} //! test-types

    @BeforeAll
    @Skip //! conflicting-macros
    func prepare() {}

    @AfterEach
    func clean(n: Int64) {} //! invalid-test

    @TestCase
    @TestCase //! repeated-macro
    @Tag["slow"] //! macro-arguments
    func twice() {
        @Expect(1, 2, 3) //! macro-arguments
        @AssertThrows[](1) //! macro-arguments
        @On(twice()) //! unsupported-feature
    }
}

@TestCase //! misplaced-macro
func alone() {}

main() {}
