package farm.barn

public import farm.hay //! widened-reexport
protected import farm.well.* //! widened-reexport
internal import farm.hay
// file: farm.cj
package farm

let hay = 1
// file: well.cj
internal package farm.well
