func dead(choice: ?Bool, ignored: Int64): Int64 {
    let spare = 1 //? unused-variable
    var written = 1 //? unused-variable
    written = 2
    match (choice) {
        case Some(true) | None => ()
        case Some(_) => ()
        case Some(false) => () //? unreachable-pattern
    }
    try {
        println(1 as Int64)
    } catch (_: Exception) {
    } catch (_: ArithmeticException) { //? unreachable-catch
    }
    return 1
    2 //? unreachable-code
}
