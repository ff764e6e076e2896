// A macro that derives JSON output. Add --debug-macro to see what it writes.
package json

import json.derive.*

@Json
struct Author {
    Author(let name: String, let homepage: ?String) {}
}

@Json
struct Book {
    let title = "The \"Cangjie\" Primer"
    let authors = [Author("Ada", "ada.example"), Author("Bo", None)]

    @JsonName["page-count"]
    let pages = 312

    let inPrint = true
}

main() {
    println(Book().toJson())
}
