func tail(items: Array<Int64>) {
    items[1..=] //! closed-range-without-end
}
