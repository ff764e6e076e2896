let a = quote(1) //! quote-without-library
main() {}
