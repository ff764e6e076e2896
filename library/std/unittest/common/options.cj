package std.unittest.common

import std.collection.{ArrayList, HashMap}

public enum OptionValidity {
    | UnknownOptionType
    | InvalidOption(String)
    | ValidOption(ConfigurationKey)
}

public class UnittestOptionValidationException <: Exception {
    protected init(message: String) {
        super(message)
    }

    protected override func getClassName(): String {
        "UnittestOptionValidationException"
    }
}

public struct OptionInfo {
    OptionInfo(
        public let name: String,
        public let description: ?String,
        public let userDefined: Bool,
        public let types!: HashMap<String, ?String> = HashMap<String, ?String>()
    ) {}
}

public let optionsInfo = HashMap<String, OptionInfo>()
public var unittestOptionsRegistryClosed = false

let validators = ArrayList<(String, (Any) -> OptionValidity)>()

public func registerOptionValidator(name: String, validator: (Any) -> OptionValidity): Unit {
    if (unittestOptionsRegistryClosed) {
        throw IllegalStateException("The option '${name}' is registered after the tests have started.")
    }
    validators.add((name, validator))
}

public func setOptionInfo(name: String, types: Array<String>, description!: ?String = None): Unit {
    let info = OptionInfo(name, description, true)
    for (each in types) {
        info.types[each] = None
    }
    optionsInfo[name] = info
}

public func setOrUpdateOptionInfo(name: String, description: ?String, ty: String, typeDescription: String): Unit {
    let known = optionsInfo.get(name) ?? OptionInfo(name, None, true)
    known.types[ty] = typeDescription
    let latest = if (description.isSome()) { description } else { known.description }
    optionsInfo[name] = OptionInfo(name, latest, true, types: known.types)
}

func validateOption<T>(name: String, value: T): Unit {
    for ((option, validator) in validators where option == name) {
        if (let InvalidOption(reason) <- validator(value)) {
            throw UnittestOptionValidationException("The option '${name}' cannot be ${showValue(value)}: ${reason}")
        }
    }
}
