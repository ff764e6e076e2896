package std.reflect

public enum ModifierInfo <: Equatable<ModifierInfo> & Hashable & ToString {
    | Open
    | Override
    | Redef
    | Abstract
    | Sealed
    | Mut
    | Static

    public override func toString(): String {
        match (this) {
            case Open => "open"
            case Override => "override"
            case Redef => "redef"
            case Abstract => "abstract"
            case Sealed => "sealed"
            case Mut => "mut"
            case Static => "static"
        }
    }

    public func hashCode(): Int64 {
        toString().hashCode()
    }

    public override operator func ==(other: ModifierInfo): Bool {
        toString() == other.toString()
    }

    public override operator func !=(other: ModifierInfo): Bool {
        !(this == other)
    }
}

func hasModifier(id: Int64, modifier: ModifierInfo): Bool {
    modifiersOf(id).contains(modifier)
}

/** The words before a member's declaration, each with a space after it. */
func modifierPrefix(id: Int64): String {
    var prefix = ""
    for (modifier in modifiersOf(id)) {
        prefix += "${modifier} "
    }
    prefix
}
