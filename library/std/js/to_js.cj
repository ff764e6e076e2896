package js

/** What a JsValue takes as an argument with no `JsValue.from` around it. */
public interface ToJs {
    func toJs(): JsValue
}

extend String <: ToJs {
    public func toJs(): JsValue {
        JsValue.from(this)
    }
}

extend Bool <: ToJs {
    public func toJs(): JsValue {
        JsValue.from(this)
    }
}

extend Int64 <: ToJs {
    public func toJs(): JsValue {
        JsValue.from(this)
    }
}

extend Float64 <: ToJs {
    public func toJs(): JsValue {
        JsValue.from(this)
    }
}
