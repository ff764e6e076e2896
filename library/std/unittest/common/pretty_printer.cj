package std.unittest.common

public enum Color <: Equatable<Color> {
    | RED
    | GREEN
    | YELLOW
    | BLUE
    | CYAN
    | MAGENTA
    | GRAY
    | DEFAULT_COLOR

    protected prop terminalCode: Int64 {
        get() {
            match (this) {
                case RED => 31
                case GREEN => 32
                case YELLOW => 33
                case BLUE => 34
                case MAGENTA => 35
                case CYAN => 36
                case GRAY => 90
                case DEFAULT_COLOR => 39
            }
        }
    }

    public operator func ==(that: Color): Bool {
        terminalCode == that.terminalCode
    }

    public operator func !=(that: Color): Bool {
        terminalCode != that.terminalCode
    }
}

public interface PrettyPrintable {
    func pprint(to: PrettyPrinter): PrettyPrinter
}

public abstract class PrettyPrinter {
    private var margin: UInt64
    private var isAtLineStart = true
    private var color = DEFAULT_COLOR
    /** How many more characters may be written, inside `fillLimitedSpace`. */
    private var room: ?Int64 = None

    public PrettyPrinter(let indentationSize!: UInt64 = 4, let startingIndent!: UInt64 = 0) {
        margin = startingIndent * indentationSize
    }

    protected func put(s: String): Unit

    protected func setColor(color: Color): Unit

    protected open func putNewLine(): Unit {
        put("\n")
    }

    public prop isTopLevel: Bool {
        get() {
            margin == 0
        }
    }

    public func append(text: String): PrettyPrinter {
        for ((index, line) in text.split("\n").iterator().enumerate()) {
            if (index > 0) {
                newLine()
            }
            appendWithinLine(line)
        }
        this
    }

    private func appendWithinLine(line: String): Unit {
        if (line.isEmpty()) {
            return
        }
        if (isAtLineStart && margin > 0) {
            put(" " * Int64(margin))
        }
        isAtLineStart = false
        if (let Some(left) <- room) {
            let runes = line.toRuneArray()
            let count = min(left, runes.size)
            room = left - count
            put(String(Array<Rune>(count, { i => runes[i] })))
        } else {
            put(line)
        }
    }

    public func append<PP>(value: PP): PrettyPrinter where PP <: PrettyPrintable {
        value.pprint(this)
        this
    }

    public func appendLine(text: String): PrettyPrinter {
        append(text).newLine()
    }

    public func appendLine<PP>(value: PP): PrettyPrinter where PP <: PrettyPrintable {
        append(value).newLine()
    }

    /** `halves` says how much of the spare room goes before the text: none, half or all. */
    private func appendAligned(text: String, space: UInt64, halves: Int64): PrettyPrinter {
        let spare = max(0, Int64(space) - text.toRuneArray().size)
        let before = spare * halves / 2
        append(" " * before + text + " " * (spare - before))
    }

    public func appendLeftAligned(text: String, space: UInt64): PrettyPrinter {
        appendAligned(text, space, 0)
    }

    public func appendCentered(text: String, space: UInt64): PrettyPrinter {
        appendAligned(text, space, 1)
    }

    public func appendRightAligned(text: String, space: UInt64): PrettyPrinter {
        appendAligned(text, space, 2)
    }

    public func colored(color: Color, body: () -> Unit): PrettyPrinter {
        let outer = this.color
        this.color = color
        setColor(color)
        try {
            body()
        } finally {
            this.color = outer
            setColor(outer)
        }
        this
    }

    public func colored(color: Color, text: String): PrettyPrinter {
        colored(color, { => append(text); () })
    }

    /** What `body` writes is cut or padded to this width. */
    public open func fillLimitedSpace(spaceSize: Int64, body: () -> Unit): PrettyPrinter {
        let outer = room
        let width = max(0, min(spaceSize, outer ?? spaceSize))
        room = width
        try {
            body()
            append(" " * (room ?? 0))
        } finally {
            room = outer.map({ left => left - width })
        }
    }

    public func customOffset(symbols: UInt64, body: () -> Unit): PrettyPrinter {
        margin += symbols
        try {
            body()
        } finally {
            margin -= symbols
        }
        this
    }

    public func indent(body: () -> Unit): PrettyPrinter {
        indent(1, body)
    }

    public func indent(indents: UInt64, body: () -> Unit): PrettyPrinter {
        customOffset(indents * indentationSize, body)
    }

    public func newLine(): PrettyPrinter {
        putNewLine()
        isAtLineStart = true
        this
    }
}
