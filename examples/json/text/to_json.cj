// What derived code calls when the program runs.
package json.text

import std.convert.*

public interface ToJson {
    func toJson(): String
}

extend Int64 <: ToJson {
    public func toJson(): String {
        toString()
    }
}

extend Bool <: ToJson {
    public func toJson(): String {
        toString()
    }
}

extend String <: ToJson {
    public func toJson(): String {
        let text = StringBuilder("\"")
        for (rune in runes()) {
            let code = UInt32(rune)
            match {
                case rune == r'"' || rune == r'\\' => text.append("\\${rune}")
                case code < 0x20 => text.append("\\u${code.format("04x")}")
                case _ => text.append(rune)
            }
        }
        "${text}\""
    }
}

extend<T> Option<T> <: ToJson where T <: ToJson {
    public func toJson(): String {
        this?.toJson() ?? "null"
    }
}

extend<T> Array<T> <: ToJson where T <: ToJson {
    public func toJson(): String {
        "[${String.join(map {item => item.toJson()}, delimiter: ",")}]"
    }
}

public func jsonObject(members: Array<(String, ToJson)>): String {
    "{${String.join(members.map {member => "${member[0].toJson()}:${member[1].toJson()}"}, delimiter: ",")}}"
}
