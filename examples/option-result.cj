// Option says that a value may be missing. An enum of your own can also say why.
import std.collection.HashMap
import std.convert.Parsable

enum Result<T, E> {
    | Ok(T)
    | Err(E)

    func andThen<U>(next: (T) -> Result<U, E>): Result<U, E> {
        match (this) {
            case Ok(value) => next(value)
            case Err(error) => Err(error)
        }
    }
}

enum SettingError <: ToString {
    | Missing(String)
    | NotANumber(String)
    | OutOfRange(Int64)

    public func toString(): String {
        match (this) {
            case Missing(key) => "'${key}' is not set"
            case NotANumber(text) => "'${text}' is not a number"
            case OutOfRange(port) => "${port} is not a port"
        }
    }
}

extend<T> Option<T> {
    func okOr<E>(error: E): Result<T, E> {
        if (let Some(value) <- this) { Ok(value) } else { Err(error) }
    }
}

func portOf(settings: HashMap<String, String>, key: String): Result<UInt16, SettingError> {
    settings.get(key).okOr(Missing(key))
        .andThen {text => Int64.tryParse(text).okOr(NotANumber(text))}
        .andThen {port => if (port > 0 && port <= 65535) { Ok(UInt16(port)) } else { Err(OutOfRange(port)) }}
}

main() {
    let settings = HashMap([("http", "8080"), ("admin", "70000"), ("debug", "yes")])
    for (key in ["http", "admin", "debug", "metrics"]) {
        match (portOf(settings, key)) {
            case Ok(port) => println("${key}: port ${port}")
            case Err(error) => println("${key}: ${error}")
        }
    }
}
