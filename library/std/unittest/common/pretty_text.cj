package std.unittest.common

import std.collection.ArrayList

/** Keeps what is printed, with its colours, to be printed elsewhere later. */
public class PrettyText <: PrettyPrinter & PrettyPrintable & ToString {
    private let pieces = ArrayList<(Color, String)>()
    private var pieceColor = DEFAULT_COLOR

    public init() {}

    public init(string: String) {
        append(string)
    }

    public static func of<PP>(pp: PP): PrettyText where PP <: PrettyPrintable {
        let text = PrettyText()
        pp.pprint(text)
        text
    }

    protected override func put(s: String): Unit {
        if (!s.isEmpty()) {
            pieces.add((pieceColor, s))
        }
    }

    protected override func setColor(color: Color): Unit {
        pieceColor = color
    }

    public func isEmpty(): Bool {
        pieces.isEmpty()
    }

    public func pprint(to: PrettyPrinter): PrettyPrinter {
        for ((color, text) in pieces.clone()) {
            if (color == DEFAULT_COLOR) { to.append(text) } else { to.colored(color, text) }
        }
        to
    }

    public func toString(): String {
        String.join(Array<String>(pieces.size, { i => pieces[i][1] }))
    }
}

func printAll<T>(items: Iterable<T>, to: PrettyPrinter): PrettyPrinter where T <: PrettyPrintable {
    for (item in items) {
        item.pprint(to)
    }
    to
}

extend<T> Array<T> <: PrettyPrintable where T <: PrettyPrintable {
    public func pprint(to: PrettyPrinter): PrettyPrinter {
        printAll<T>(this, to)
    }
}

extend<T> ArrayList<T> <: PrettyPrintable where T <: PrettyPrintable {
    public func pprint(to: PrettyPrinter): PrettyPrinter {
        printAll<T>(this, to)
    }
}
