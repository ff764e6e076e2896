package std.collection

func joinElements<T>(elements: Iterator<T>, delimiter: String): String where T <: ToString {
    var text = ""
    var separator = ""
    while (let Some(element) <- elements.next()) {
        text = text + separator + element.toString()
        separator = delimiter
    }
    return text
}

func displayElements<T>(elements: Iterator<T>): String where T <: ToString {
    return "[" + joinElements<T>(elements, ", ") + "]"
}

func displayEntries<K, V>(entries: Iterator<(K, V)>): String where K <: ToString, V <: ToString {
    return displayElements<String>(entries.map<String>({entry: (K, V) => "(${entry[0]}, ${entry[1]})"}))
}
