package std.unittest.expansion

public func runPackages(packages: Array<TestPackage>): Int64 {
    runFromCommandLine(packages)
}

public func register(tests: TestPackage, name: String, suite: () -> TestSuite): Unit {
    tests.register(name, suite)
}

public func configured(setOptions: (Configuration) -> Unit): Configuration {
    let options = Configuration()
    setOptions(options)
    options
}

/**
 * A program that cannot start a thread has no scheduler, and there a wait that nothing can end stops the whole program as a
 * deadlock. The `spawn` gives it one, so that the timeout ends only the case.
 */
public func limitTime(options: Configuration, limit: Duration): Unit {
    options.set(KeyTimeout.timeout, limit)
    spawn {}.get()
}

public func tag(options: Configuration, tags: Array<String>): Unit {
    options.set(KeyTags.tags, (options.get(KeyTags.tags) ?? []).concat(tags))
}

public func measureWith(options: Configuration, measurements: Array<Measurement>): Unit {
    options.setByName(MEASUREMENTS, measurements)
}

public func declareOption(name: String, types: Array<String>, description: ?String): Unit {
    setOptionInfo(name, types, description: description)
}

/** The validator gives the reason why a value is wrong. */
public func validateOption<T>(name: String, validator: (T) -> ?String): Unit {
    registerOptionValidator(name) {
        value => match (value as T) {
            case Some(typed) => validator(typed).map({ reason => InvalidOption(reason) }) ??
                ValidOption(ConfigurationKey.create<T>(name))
            case None => InvalidOption("it is of another type")
        }
    }
}

public func validateOption<T>(name: String, validator: (T) -> Bool): Unit {
    validateOption<T>(name,
        { value: T => if (validator(value)) { None<String> } else { Some("its validator refuses it") } })
}
