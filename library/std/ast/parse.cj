package std.ast

/** A `NodeRecord` of src/syntax/nodes/node-record.ts. */
class NodeRecord {
    @Runtime["nodeRecordClass"] prop className: String
    @Runtime["nodeRecordBounds"] prop bounds: Array<TokenRecord>
    @Runtime["nodeRecordTokens"] prop tokens: Array<(String, TokenRecord)>
    @Runtime["nodeRecordRuns"] prop runs: Array<(String, Array<TokenRecord>)>
    @Runtime["nodeRecordChildren"] prop children: Array<(String, NodeRecord)>
    @Runtime["nodeRecordLists"] prop lists: Array<(String, Array<NodeRecord>)>
}

/** The node and the number of tokens that it takes, or else a message. */
@Runtime
func parseNodeRecord(fragment: String, tokens: Array<TokenRecord>): (?NodeRecord, Int64, String)

func partsOf(record: NodeRecord): Parts {
    let parts = Parts(record.className)
    parts.beginPos = tokenOf(record.bounds[0]).pos
    parts.endPos = tokenOf(record.bounds[1]).pos
    for ((name, token) in record.tokens) {
        parts.put(name, tokenOf(token))
    }
    for ((name, tokens) in record.runs) {
        parts.putRun(name, tokensOf(tokens))
    }
    for ((name, child) in record.children) {
        parts.putChild(name, nodeOf(partsOf(child)))
    }
    for ((name, children) in record.lists) {
        let nodes = ArrayList<Node>()
        for (child in children) {
            nodes.add(nodeOf(partsOf(child)))
        }
        parts.putList(name, nodes)
    }
    parts
}

func cannotConstruct(className: String): ASTException {
    ASTException("Cannot construct the '${className}' node.")
}

/** For the constructor of a node. */
func parseAs(className: String, fragment: String, input: Tokens): Parts {
    let (found, _, _) = parseNodeRecord(fragment, recordsOf(input))
    let parts = partsOf(found ?? throw cannotConstruct(className))
    // The two patterns of handlers are written alike.
    if (fragment == "CatchPattern") {
        parts.className = className
    }
    if (parts.className == className) { parts } else { throw cannotConstruct(className) }
}

func parseNode<T>(fragment: String, what: String, input: Tokens): (T, Int64) where T <: Node {
    let (found, size, failure) = parseNodeRecord(fragment, recordsOf(input))
    let record = found ?? throw ParseASTException("${failure}\nparsing ${what} error.")
    ((nodeOf(partsOf(record)) as T).getOrThrow(), size)
}

func parseFrom<T>(fragment: String, what: String, input: Tokens, start: Int64): (T, Int64) where T <: Node {
    if (start < 0 || start >= input.size) {
        throw ParseASTException("there is no token at ${start}\nparsing ${what} fragment error.")
    }
    let (node, size) = parseNode<T>(fragment, "${what} fragment", input[start..])
    (node, start + size)
}

public func parseDecl(input: Tokens, astKind!: String = ""): Decl {
    let fragment = if (astKind == "PrimaryCtorDecl" || astKind == "PropMemberDecl") { astKind } else { "Decl" }
    parseNode<Decl>(fragment, "decl", input)[0]
}

public func parseExpr(input: Tokens): Expr {
    parseNode<Expr>("Expr", "expr", input)[0]
}

public func parsePattern(input: Tokens): Pattern {
    parseNode<Pattern>("Pattern", "pattern", input)[0]
}

public func parseType(input: Tokens): TypeNode {
    parseNode<TypeNode>("Type", "type", input)[0]
}

public func parseProgram(input: Tokens): Program {
    parseNode<Program>("Program", "program", input)[0]
}

public func parseDeclFragment(input: Tokens, startFrom!: Int64 = 0): (Decl, Int64) {
    parseFrom<Decl>("Decl", "decl", input, startFrom)
}

public func parseExprFragment(input: Tokens, startFrom!: Int64 = 0): (Expr, Int64) {
    parseFrom<Expr>("Expr", "expr", input, startFrom)
}

public func parsePatternFragment(input: Tokens, startFrom!: Int64 = 0): (Pattern, Int64) {
    parseFrom<Pattern>("Pattern", "pattern", input, startFrom)
}

public func parseTypeFragment(input: Tokens, startFrom!: Int64 = 0): (TypeNode, Int64) {
    parseFrom<TypeNode>("Type", "type", input, startFrom)
}
