package js

@Runtime
func jsGlobal(): HostValue

@Runtime
func jsUndefined(): HostValue

@Runtime
func jsNull(): HostValue

@Runtime
func jsNewObject(): HostValue

@Runtime
func jsTypeOf(value: HostValue): String

@Runtime
func jsSame(a: HostValue, b: HostValue): Bool

@Runtime
func jsText(value: HostValue): String

@Runtime
func jsGet<Key>(target: HostValue, key: Key): HostValue

@Runtime
func jsSet<Key>(target: HostValue, key: Key, value: HostValue): Unit

@Runtime
func jsCall(target: HostValue, method: String, args: Array<HostValue>): HostValue

@Runtime
func jsInvoke(target: HostValue, args: Array<HostValue>): HostValue

@Runtime
func jsConstruct(target: HostValue, args: Array<HostValue>): HostValue

@Runtime
func jsInstanceOf(value: HostValue, constructor: HostValue): Bool

@Runtime
func awaitPromise(value: HostValue): HostValue

func rawArguments(args: Array<ToJs>): Array<HostValue> {
    Array<HostValue>(args.size, {i => args[i].toJs().raw})
}

/** Any JavaScript value. An operation that JavaScript refuses throws a JsException. */
public struct JsValue <: ToJs & ToString & Equatable<JsValue> {
    JsValue(let raw: HostValue) {}

    public static prop global: JsValue {
        get() {
            JsValue(jsGlobal())
        }
    }

    public static prop undefined: JsValue {
        get() {
            JsValue(jsUndefined())
        }
    }

    public static prop null: JsValue {
        get() {
            JsValue(jsNull())
        }
    }

    public static func object(): JsValue {
        JsValue(jsNewObject())
    }

    @Intrinsic["toJs"]
    public static func from<T>(value: T): JsValue

    @Intrinsic["fromJs"]
    public func to<T>(): T

    public prop typeOf: String {
        get() {
            jsTypeOf(raw)
        }
    }

    public func isNullish(): Bool {
        this == JsValue.undefined || this == JsValue.null
    }

    public func instanceOf(constructor: JsValue): Bool {
        jsInstanceOf(raw, constructor.raw)
    }

    public func get(name: String): JsValue {
        JsValue(jsGet(raw, name))
    }

    public func get(index: Int64): JsValue {
        JsValue(jsGet(raw, index))
    }

    public func set(name: String, value: ToJs): Unit {
        jsSet(raw, name, value.toJs().raw)
    }

    public func set(index: Int64, value: ToJs): Unit {
        jsSet(raw, index, value.toJs().raw)
    }

    public operator func [](name: String): JsValue {
        get(name)
    }

    public operator func [](index: Int64): JsValue {
        get(index)
    }

    public operator func [](name: String, value!: ToJs): Unit {
        set(name, value)
    }

    public operator func [](index: Int64, value!: ToJs): Unit {
        set(index, value)
    }

    /** Calls a method of this value. */
    public func call(method: String, args: Array<ToJs>): JsValue {
        JsValue(jsCall(raw, method, rawArguments(args)))
    }

    /** Calls this value, as a function. */
    public func invoke(args: Array<ToJs>): JsValue {
        JsValue(jsInvoke(raw, rawArguments(args)))
    }

    public func construct(args: Array<ToJs>): JsValue {
        JsValue(jsConstruct(raw, rawArguments(args)))
    }

    /** Blocks this thread until the Promise is settled. Any other value is its own result. */
    public func await(): JsValue {
        JsValue(awaitPromise(raw))
    }

    public operator func ==(other: JsValue): Bool {
        jsSame(raw, other.raw)
    }

    public operator func !=(other: JsValue): Bool {
        !jsSame(raw, other.raw)
    }

    public func toString(): String {
        jsText(raw)
    }

    public func toJs(): JsValue {
        this
    }
}
