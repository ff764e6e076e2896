package std.database.sql

import std.collection.TreeMap

/** It needs no lock: no other thread runs during one of these calls. */
public class DriverManager {
    private static let registered = TreeMap<String, Driver>()

    private init() {}

    public static func register(driverName: String, driver: Driver): Unit {
        if (registered.contains(driverName)) {
            throw SqlException("Duplicate database driver (${driverName})")
        }
        registered.add(driverName, driver)
    }

    public static func deregister(driverName: String): Unit {
        registered.remove(driverName)
    }

    public static func getDriver(driverName: String): Option<Driver> {
        registered.get(driverName)
    }

    public static func drivers(): Array<String> {
        registered.keys().toArray()
    }
}
