package lights

import js.JsValue

@Js[name: "document.querySelector"]
foreign func querySelector(selector: String): ?JsValue

func presses(count: Int64): String {
    if (count == 1) { "1 press" } else { "${count} presses" }
}

/** Cangjie can also work on the page itself. */
public func showStatus(progress: Progress): Unit {
    let status = querySelector("#status").getOrThrow()
    let (text, isSolved) = match (progress) {
        case Playing(left) => ("${presses(left)} from the dark", false)
        case Solved(taken) => ("Lights out in ${presses(taken)}. 晚安 🌙", true)
    }
    status["textContent"] = text
    status["classList"].call("toggle", "solved", isSolved)
}
