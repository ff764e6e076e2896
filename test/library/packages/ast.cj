import std.ast.*

class Names <: Visitor {
    var found = ""

    public override func visit(name: RefExpr) { found += name.identifier.value }
    public override func visit(_: LambdaExpr) { breakTraverse() }
}

func failure(action: () -> Node): String {
    try { action().toTokens().toString() } catch (e: Exception) { e.toString().split("\n")[0] }
}

main(): Unit {
    let product = BinaryExpr(quote(a * b))
    product.rightExpr = parseExpr(quote(c - d))
    println(product.toTokens()) //= a *(c - d)
    println("${product.beginPos.column} ${product.endPos.column}") //= 36 41

    let function = FuncDecl(quote(public func f<T>(x!: Array<Array<T>> = g(y) { z }): Unit {}))
    function.funcParams.add(FuncParam(quote(n: Int64)))
    function.block.nodes.add(parseExpr(quote(return w)))
    println(function.funcParams[0].paramType.toTokens()) //= Array < Array < T > >
    println(function.funcParams.size) //= 2
    let names = Names()
    function.traverse(names)
    println(names.found) //= gyw

    println(quote(h($(CallExpr(quote(g(1, b: 2))).arguments)))) //= h(1, b: 2)

    let call = MacroExpandDecl(quote(@tools.Log[level] @Frozen func f() {}))
    println("${call.identifier.value} ${call.macroAttrs} ${call.macroInputDecl.annotations.size}") //= Log level 1

    let (first, next) = parseExprFragment(quote(1 + 2, 3))
    println("${first.toTokens()} ${next}") //= 1 + 2 3
    println(parseExprFragment(quote(a < b, c))[1]) //= 3
    println(parseExprFragment(quote(key: value))[1]) //= 1
    println(failure {parseExprFragment(cangjieLex("a + , b"))[0]}) //= ParseASTException: 1:5: expected an expression, found ','

    println(failure {parseExpr(cangjieLex("1 = 2"))}) //= ParseASTException: 1:1: this cannot be assigned to
    println(failure {IfExpr(quote(a))}) //= ASTException: Cannot construct the 'IfExpr' node.
    println(failure {ReturnExpr(quote(return)).expr}) //= ASTException: Current ReturnExpr does not have expr.

    parseType(cangjieLex("Bool")).dump()
    //= PrimitiveType {
    //=   -keyword: Token {
    //=     value: "Bool"
    //=     kind: BOOLEAN
    //=     pos: 1: 1
    //=   }
    //= }
}
