macro package json.derive

import std.ast.*
import std.collection.*

// Whoever imports the macros also gets what their code refers to.
public import json.text.*

/** Gives a field another name in the output. */
public macro JsonName(name: Tokens, field: Tokens): Tokens {
    assertParentContext("Json")
    if (name.size != 1 || name[0].kind != STRING_LITERAL) {
        diagReport(ERROR, field, "'@JsonName' takes one string", "as in @JsonName[\"page-count\"]")
        return field
    }
    setItem(parseDecl(field).identifier.value, name[0].value)
    field
}

/** Implements `ToJson` for a struct, as an object of its fields. */
public macro Json(input: Tokens): Tokens {
    let declaration = match (parseDecl(input)) {
        case found: StructDecl => found
        case other =>
            diagReport(ERROR, Tokens([other.keyword]), "'@Json' applies only to a struct", "")
            return input
    }
    let members = Tokens()
    for (field in fieldsOf(declaration)) {
        members.append(quote(($(keyOf(field.value)), this.$field),))
    }
    quote(
        $input

        extend $(declaration.identifier) <: ToJson {
            public func toJson(): String {
                jsonObject([$members])
            }
        }
    )
}

func fieldsOf(declaration: StructDecl): ArrayList<Token> {
    let fields = ArrayList<Token>()
    for (member in declaration.body.decls) {
        match (member) {
            case field: VarDecl where !isStatic(field) => fields.add(field.identifier)
            case primary: PrimaryCtorDecl =>
                for (parameter in primary.funcParams where parameter.isMemberParam()) {
                    fields.add(parameter.identifier)
                }
            case _ => ()
        }
    }
    fields
}

func isStatic(field: VarDecl): Bool {
    field.modifiers |> any {modifier => modifier.keyword.kind == STATIC}
}

func keyOf(field: String): String {
    for (message in getChildMessages("JsonName") where message.hasItem(field)) {
        return message.getString(field)
    }
    field
}
