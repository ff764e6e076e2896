// case: doubtful-configuration
package app
main() {}
// file: cjpm.toml
[package]
cjc-version = "1.0.0"
name = "app"
version = "1.0.0"
output-type = "executable"
descripton = "An app"

// case: invalid-configuration
package app
main() {}
// file: cjpm.toml
[package]
cjc-version = "1.0.0"
name = "app"
version = "1.0.0"
output-type = "program"

// case: misplaced-package
package application
main() {}
// file: cjpm.toml
[package]
cjc-version = "1.0.0"
name = "app"
version = "1.0.0"
output-type = "executable"

// case: undeclared-dependency {"mayImport": []}
package app
import bank.*
// file: bank.cj
package bank
