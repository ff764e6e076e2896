package std.unittest

/** `*` stands for any text. */
func matchesPattern(text: String, pattern: String): Bool {
    let pieces = pattern.split("*")
    if (pieces.size <= 1) {
        return text == pattern
    }
    let (first, last) = (pieces[0], pieces[pieces.size - 1])
    var position = first.size
    for (i in 1..pieces.size - 1 where !pieces[i].isEmpty()) {
        position = (text.indexOf(pieces[i], position) ?? return false) + pieces[i].size
    }
    text.startsWith(first) && text.endsWith(last) && position <= text.size - last.size
}

func listed(text: ?String): Array<String> {
    collectArray((text ?? "").split(",").iterator().map({ item => item.trimAscii() }).filter({ item =>
        !item.isEmpty() }))
}

/** A pattern without a dot names suites. A test function goes by its own name as well as by that of its suite. */
func passesFilter(filter: ?String, suite: String, name: String): Bool {
    func matches(pattern: String): Bool {
        let whole = if (pattern.contains(".")) { pattern } else { "${pattern}.*" }
        matchesPattern("${suite}.${name}", whole) || matchesPattern("${suite.removePrefix("TestCase_")}.${name}", whole)
    }
    let patterns = listed(filter)
    let wanted = collectArray(patterns.iterator().filter({ pattern => !pattern.startsWith("-") }))
    let isExcluded = patterns.iterator().any({ pattern => pattern.startsWith("-") && matches(pattern[1..]) })
    !isExcluded && (wanted.isEmpty() || wanted.iterator().any(matches))
}

/** `a+b,c` means both a and b, or else c. */
func hasTags(tags: Array<String>, choices: Array<String>): Bool {
    choices.iterator().any({ choice => choice.split("+").iterator().all({ tag => tags.contains(tag) }) })
}

func isSelected(options: Configuration, suite: String, name: String): Bool {
    let tags = options.get(KeyTags.tags) ?? []
    let included = listed(options.get(KeyIncludeTags.includeTags))
    passesFilter(options.get(KeyFilter.filter), suite, name) && (included.isEmpty() || hasTags(tags, included)) &&
        !hasTags(tags, listed(options.get(KeyExcludeTags.excludeTags)))
}
