// For each $Type of ASTException, ParseASTException
package std.ast

public class $Type <: Exception {
    public init() {
        super()
    }

    public init(message: String) {
        super(message)
    }

    protected override func getClassName(): String {
        "$Type"
    }
}
