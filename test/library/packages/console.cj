import std.console.*

// Standard input is at its end.
main() {
    Console.stdOut.write("a")
    print("b")
    Console.stdOut.write(r'仓')
    Console.stdOut.write(1.5)
    Console.stdOut.writeln(true) //= ab仓1.500000true
    Console.stdOut.writeln("bytes".toArray()) //= bytes
    Console.stdOut.writeln(["a", "b"]) //= [a, b]
    Console.stdOut.flush()
    println("${Console.stdIn.read()} ${Console.stdIn.readln()} ${Console.stdIn.readToEnd()}") //= None None None
}
