package std.unittest.common

import std.collection.ArrayList

public interface KeyFor<T> {
    prop name: String
}

public struct KeyTags <: KeyFor<Array<String>> {
    public static prop tags: KeyTags { get() { KeyTags() } }
    public prop name: String { get() { "tags" } }
}

/** The name of an option with one of its types. */
public sealed abstract class ConfigurationKey <: Equatable<ConfigurationKey> & Hashable {
    ConfigurationKey(public let name: String) {}

    protected func hasTypeOf(other: ConfigurationKey): Bool

    public override func hashCode(): Int64 {
        name.hashCode()
    }

    public override operator func ==(that: ConfigurationKey): Bool {
        name == that.name && hasTypeOf(that)
    }

    public override operator func !=(that: ConfigurationKey): Bool {
        !(this == that)
    }

    public static func create<T>(name: String): ConfigurationKey {
        TypedKey<T>(name)
    }
}

class TypedKey<T> <: ConfigurationKey {
    init(name: String) {
        super(name)
    }

    protected override func hasTypeOf(other: ConfigurationKey): Bool {
        other is TypedKey<T>
    }
}

class Setting<T> <: ToString {
    Setting(let value: T) {}

    public func toString(): String {
        showValue(value)
    }
}

public class Configuration <: ToString {
    private let entries = ArrayList<(ConfigurationKey, ToString)>()

    public init() {}

    public func clone(): Configuration {
        merge(this, Configuration())
    }

    public func get<T>(key: KeyFor<T>): ?T {
        getByName<T>(key.name)
    }

    public func getByName<T>(name: String): ?T {
        for ((key, value) in entries where key.name == name && key is TypedKey<T>) {
            return (value as Setting<T>)?.value
        }
        None
    }

    public func remove<T>(key: KeyFor<T>): ?T {
        removeByName<T>(key.name)
    }

    public func removeByName<T>(key: String): ?T {
        let removed = getByName<T>(key)
        drop(TypedKey<T>(key))
        removed
    }

    public func set<T>(key: KeyFor<T>, value: T): Unit {
        setByName<T>(key.name, value)
    }

    public func setByName<T>(name: String, value: T): Unit {
        validateOption(name, value)
        put(TypedKey<T>(name), Setting<T>(value))
    }

    public func toString(): String {
        let shown = Array<String>(entries.size, { i => "${entries[i][0].name}: ${entries[i][1]}" })
        "{${String.join(shown, delimiter: ", ")}}"
    }

    /** Where both have an option, the child's value holds. */
    public static func merge(parent: Configuration, child: Configuration): Configuration {
        let merged = Configuration()
        merged.entries.add(all: parent.entries)
        for ((key, value) in child.entries) {
            merged.put(key, value)
        }
        merged
    }

    private func drop(key: ConfigurationKey): Unit {
        entries.removeIf({ entry => entry[0] == key })
    }

    private func put(key: ConfigurationKey, value: ToString): Unit {
        drop(key)
        entries.add((key, value))
    }
}
