package std.unittest

public class AssertionCtx {
    let findings = Findings()
    private var aliases = Array<String>()

    /** Each argument is its label, which may be empty, and its text. */
    protected AssertionCtx(private let assertion: String, private let arguments: Array<(String, String)>) {}

    public prop args: String {
        get() {
            String.join(Array<String>(arguments.size, { i => arguments[i][1] }), delimiter: ", ")
        }
    }

    public prop caller: String { get() { assertion } }

    public prop hasErrors: Bool { get() { !findings.isEmpty() } }

    public func arg(key: String): String {
        for ((index, (label, text)) in arguments.iterator().enumerate()) {
            if (label == key || (label.isEmpty() && aliases.get(index) == Some(key))) {
                return text
            }
        }
        "<value not found>"
    }

    public func setArgsAliases(aliases: Array<String>): Unit {
        this.aliases = aliases
    }

    public func fail(message: String): Nothing {
        within<Nothing>(this, { => stopWithFailure(failureHeading(true, message, "")) })
    }

    public func fail<PP>(pt: PP): Nothing where PP <: PrettyPrintable {
        this.fail(PrettyText.of(pt).toString())
    }

    public func failExpect(message: String): Unit {
        within<Unit>(this, { => recordFailure(failureHeading(false, message, "")) })
    }

    public func failExpect<PP>(pt: PP): Unit where PP <: PrettyPrintable {
        this.failExpect(PrettyText.of(pt).toString())
    }

    /** Its failures become one of whatever called it. Gives nothing if it failed. */
    protected func run<T>(isFatal: Bool, place: String, body: (AssertionCtx) -> T): ?T {
        try {
            let result = collectInto(findings, { => body(this) })
            if (!hasErrors) {
                return Some(result)
            }
        } catch (failure: AssertException) {
            if (!failure.isRecorded) {
                findings.messages.add(describeThrown(failure))
            }
        }
        let message = StringBuilder(failureHeading(isFatal, "${caller}(${args})", place))
        for (each in findings.messages) {
            message.append("\n└── ${each.replace("\n", "\n    ")}")
        }
        reportFailure(isFatal, message.toString())
        None
    }
}

func contextFor(caller: String, passedArgs: Array<String>): AssertionCtx {
    AssertionCtx(caller, Array<(String, String)>(passedArgs.size, { i => ("", passedArgs[i]) }))
}

public func invokeCustomAssert<T>(passedArgs: Array<String>, caller: String, assert: (AssertionCtx) -> T,
    optParentCtx!: ?AssertionCtx = None): T {
    within(optParentCtx, { => contextFor(caller, passedArgs).run(true, "", assert) }).getOrThrow()
}

public func invokeCustomExpect(passedArgs: Array<String>, caller: String, expect: (AssertionCtx) -> Any,
    optParentCtx!: ?AssertionCtx = None): Unit {
    within(optParentCtx, { => contextFor(caller, passedArgs).run(false, "", expect) })
}
