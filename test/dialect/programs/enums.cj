enum Signal {
    | Wait(usize) //~ usize
    | Say(String)
    | Stop
}

func firstByte(text: String) -> ?Byte { text.utf8.get(0) } //~ utf8

let signals = [.Wait(2), .Wait(0), .Say("A"), .Say(""), .Stop, .Wait(9)] //~ leading-dot
for (signal in signals) {
    match signal { //~ bare-condition //~ partial-match
        case .Wait(n) if n > 0 => println("wait \(n)") //~ case-if //= wait 2
        case .Stop => break
        case .Say(_) => ()
    }
    match signal {
        case .Say(text) if let Some(byte) <- firstByte(text) => //~ case-if
            println("byte \(byte)") //= byte 65
        case .Wait(_) => ()
        case .Stop => ()
    }
}
println("\(signals[2])") //= Signal.Say(A)
