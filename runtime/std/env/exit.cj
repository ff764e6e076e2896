package std.env

@Runtime["exitProcess"]
public func exit(code: Int64): Nothing
