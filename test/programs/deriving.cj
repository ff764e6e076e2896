import std.collection.*
import std.deriving.*
import std.sort.sort

@Derive[ToString, Comparable, Hashable]
@DeriveOrder[major, minor, label]
struct Version {
    static let scheme = "semantic"
    @DeriveExclude
    private let cache = 0

    Version(let minor: Int64, let major: Int64, @DeriveExclude let comment!: String = "") {}

    @DeriveInclude
    prop label: String { get() { "v${major}" } }
}

@Derive[ToString, Comparable, Hashable]
enum Tree<T> {
    | Leaf
    | Node(Tree<T>, T)
    | ...
}

@Derive[ToString where T <: Any]
@Derive[Equatable]
class Tagged<T> {
    Tagged(let `type`: String) {}
}

struct Opaque {}

main() {
    let versions = [Version(9, 1), Version(0, 2), Version(3, 1)]
    sort(versions)
    //= [Version(major: 1, minor: 3, label: v1), Version(major: 1, minor: 9, label: v1), Version(major: 2, minor: 0, label: v2)]
    println(versions)
    //= 1
    println(HashSet([Version(1, 1, comment: "a"), Version(1, 1, comment: "b")]).size)
    let tree: Tree<Int64> = Node(Node(Leaf, 1), 2)
    //= Tree.Node(Tree.Node(Tree.Leaf, 1), 2)
    println(tree)
    //= true true false
    println("${Tree<Int64>.Leaf < tree} ${tree < Node(Node(Leaf, 1), 3)} ${tree.hashCode() == Tree<Int64>.Leaf.hashCode()}")
    //= Tagged(type: x) false true
    println("${Tagged<Opaque>("x")} ${Tagged<Opaque>("x") is Equatable<Tagged<Opaque>>} ${Tagged<Bool>("x") != Tagged<Bool>("y")}")
}
