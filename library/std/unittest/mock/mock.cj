// Many test files import this package without using it. Every use of it starts with one of these, or with `@On`.
package std.unittest.mock

@Unsupported["there are no mocks"]
public func mock<T>(): T

@Unsupported["there are no mocks"]
public func spy<T>(objectToSpyOn: T): T
