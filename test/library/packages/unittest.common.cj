import std.unittest.common.*

main() {
    let text = PrettyText()
    text.appendLine("list")
    text.indent { text.appendLine("item").indent { text.appendLine("part") } }
    text.appendLeftAligned("a", 3).appendCentered("b", 3).appendRightAligned("c", 3)
    println(text.toString().split("\n")) //= [list,     item,         part, a   b   c]
    println("${PrettyText().isEmpty()} ${text.isEmpty()}") //= true false

    let (parent, child) = (Configuration(), Configuration())
    parent.setByName("depth", 1)
    parent.setByName("width", 2)
    child.setByName("depth", 3)
    let merged = Configuration.merge(parent, child)
    println("${merged.getByName<Int64>("depth")} ${merged.getByName<Int64>("width")}") //= Some(3) Some(2)
    let copy = parent.clone()
    println("${copy.removeByName<Int64>("depth")} ${copy.getByName<Int64>("depth")}") //= Some(1) None
    println("${parent.getByName<Int64>("depth")} ${parent.getByName<String>("depth")}") //= Some(1) None
}
