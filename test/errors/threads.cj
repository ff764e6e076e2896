main(): Unit {
    var count = 0
    spawn { count++ } //! escaping-closure
}

func wrong() {
    synchronized(1) {} //! not-a-lock
    spawn (1) {} //! thread-context
}
