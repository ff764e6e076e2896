internal package town //! hidden-root-package

import std.collection.ArrayList //? unused-import
import std.collection.HashMap
import std.math.* //? unused-import

public let square = HashMap<Int64, Int64>() //! subpackage-conflict
// file: square.cj
package town.square
// file: fountain.cj
protected package town.square //! package-access-mismatch
