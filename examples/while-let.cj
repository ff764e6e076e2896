// Reads sums such as "12+30" with while-let: each loop runs for as long as its pattern matches.

enum Token {
    | Number(Int64)
    | Plus
}

class Lexer {
    private var position = 0

    Lexer(private let text: String) {}

    func next(): ?Token {
        if (let Some(b'+') <- text.get(position)) {
            position++
            return Plus
        }
        var number: ?Int64 = None
        while (let Some(byte) <- text.get(position) && byte.isAsciiNumber()) {
            number = (number ?? 0) * 10 + Int64(byte - b'0')
            position++
        }
        number.map {value => Number(value)}
    }
}

main() {
    let text = "12+30+100"
    let lexer = Lexer(text)
    var total = 0
    while (let Some(token) <- lexer.next()) {
        if (let Number(value) <- token) {
            total += value
            println("read ${value}, total ${total}")
        }
    }
    println("${text} = ${total}")
}
