// Reading and taking apart qualified names.
package std.reflect

import std.collection.ArrayList

/** The form in which `typeNamed` has it. */
func normalized(name: String): String {
    var text = ",${name.replace(" ", "")}"
    for (before in [",", "<", "(", "->"]) {
        text = text.replace("${before}std.core.", before)
    }
    text[1..]
}

func typeNotFound(name: String): String {
    let hint = if (name.contains("<")) {
        " A generic instance is linked into the program only if the program uses it, or names it in a string literal."
    } else {
        ""
    }
    "TypeInfo '${name}' not found.${hint}"
}

func findType(name: String): Int64 {
    let id = typeNamed(normalized(name))
    if (id == UNKNOWN) {
        throw InfoNotFoundException(typeNotFound(name))
    }
    id
}

/** Type arguments keep their packages: `shop.Cart<shop.Item>` gives `Cart<shop.Item>`. */
func withoutPackage(name: String): String {
    var start = 0
    for (i in 0..name.size) {
        match (name[i]) {
            case b'<' => break
            case b'.' => start = i + 1
            case _ => ()
        }
    }
    name[start..]
}

/** The places of the separator that are outside all brackets. None if the brackets do not pair up. */
func outerPositions(text: String, separator: Byte): ?ArrayList<Int64> {
    let positions = ArrayList<Int64>()
    var depth = 0
    for (i in 0..text.size) {
        let byte = text[i]
        let isArrow = i > 0 && text[i - 1] == b'-'
        if (byte == b'<' || byte == b'(') {
            depth++
        } else if (byte == b')' || (byte == b'>' && !isArrow)) {
            depth--
        } else if (byte == separator && depth == 0) {
            positions.add(i)
        }
        if (depth < 0) {
            return None
        }
    }
    if (depth == 0) { Some(positions) } else { None }
}

/** `shop.Event.Sold<shop.Item>` gives `shop.Event` and `Sold<shop.Item>`. */
func splitLastName(name: String): (String, String) {
    match (outerPositions(name, b'.')?.last) {
        case Some(Some(dot)) => (name[..dot], name[dot + 1..])
        case _ => ("", name)
    }
}

public func parseParameterTypes(parameters: String): Array<TypeInfo> {
    if (parameters.trimAscii().isEmpty()) {
        return []
    }
    let malformed = {=> IllegalArgumentException("The value of parameterTypes does not comply with the specifications.")}
    let ends = outerPositions(parameters, b',') ?? throw malformed()
    ends.add(parameters.size)
    let names = Array<String>(ends.size) {
        i => parameters[(if (i == 0) { 0 } else { ends[i - 1] + 1 })..ends[i]].trimAscii()
    }
    if (names.contains("")) {
        throw malformed()
    }
    names.map {name => typeInfoOf(findType(name))}
}
