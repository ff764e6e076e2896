enum Tree {
    | Leaf
    | Leaf(Int64)
    | Node(Tree, Tree)
}

func describe(tree: Tree): String {
    match (tree) {
        case Leaf => "empty"
        case Leaf(0) | Leaf(1) => "bit"
        case Leaf(n) where n < 0 => "negative"
        case Node(Leaf(a), Leaf(b)) => "pair ${a + b}"
        case _ => "other"
    }
}

func depth(value: ??Unit): Int64 {
    match (value) {
        case Some(Some(_)) => 2
        case Some(None) => 1
        case None => 0
    }
}

class Link {
    Link(var next: ?Link, var value: Int64) {}
}

main() {
    for (tree in [Leaf, Leaf(1), Leaf(-2), Node(Leaf(2), Leaf(3)), Leaf(9)]) {
        print("${describe(tree)};")
    }
    println() //= empty;bit;negative;pair 5;other;
    println("${depth(Some(Some(())))}${depth(Some(None))}${depth(None)}") //= 210

    // Each round has its own binding, which a closure keeps.
    var link: ?Link = Link(Link(Link(None, -1), 2), 1)
    let readers = Array<() -> Int64>(2, repeat: {=> 0})
    while (let Some(current) <- link && current.value > 0) {
        readers[current.value - 1] = {=> current.value}
        link = current.next
    }
    println("${readers[0]()} ${readers[1]()}") //= 1 2

    link?.next?.value = 5
    link?.value *= 3
    println("${link?.value} ${link?.next?.value ?? 0}") //= Some(-3) 0
    if (let None <- link || let Some(Some(_)) <- link?.next) {
        println("unexpected")
    } else {
        println("neither") //= neither
    }

    for (n in 10..=0 : -2 where n != 8) {
        match (n) {
            case 10 => continue
            case 6 => print("six ")
            case 2 => break
            case _ => print("${n} ")
        }
    }
    println("end") //= six 4 end
}
