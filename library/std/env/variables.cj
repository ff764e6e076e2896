package std.env

@Runtime
func environmentGet(name: String): ?String

@Runtime
func environmentSet(name: String, value: String): Unit

@Runtime
func environmentRemove(name: String): Unit

@Runtime
func environmentNames(): Array<String>

protected func withoutNull(role: String, text: String): String {
    if (text.contains("\0")) {
        throw IllegalArgumentException("The ${role} cannot contain null character.")
    }
    text
}

func checkVariableName(key: String, action: String): String {
    if (withoutNull("key", key).isEmpty() || key.contains("=")) {
        throw EnvException("Failed to ${action} the environment variable `${key}`: its name is invalid.")
    }
    key
}

public func getVariable(key: String): ?String {
    environmentGet(withoutNull("key", key))
}

public func getVariables(): Array<(String, String)> {
    environmentNames().map<(String, String)> { name => (name, environmentGet(name) ?? "") }
}

public func setVariable(key: String, value: String): Unit {
    withoutNull("value", value)
    environmentSet(checkVariableName(key, "set"), value)
}

public func removeVariable(key: String): Unit {
    environmentRemove(checkVariableName(key, "remove"))
}
