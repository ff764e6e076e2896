const func placeOf(isField: Bool) {
    if (isField) { MemberVariable } else { MemberFunction }
}
let base = "/"

@Annotation[target: [placeOf(false)]]
class Route {
    const Route(let path: String) {}
}

@Annotation
class Draft {} //! invalid-annotation-class

@Route["/"] //! misplaced-annotation
class Site {
    @Route["/home"]
    func home() {}
    @Route[404] //! type-mismatch
    func lost() {}
    @Route[base] //! not-constant
    func index() {}
    @Rout["/about"] //! unknown-annotation
    func about() {}
    @Runtime //! unknown-annotation
    func native() {}
    @Frozen //! misplaced-annotation
    let visits = 0
    @OverflowWrapping
    @OverflowWrapping //! duplicate-annotation
    func count() {}
    @Deprecated[since: 2] //! annotation-arguments
    func old() {}
}

@Java //! unsupported-feature
struct Header {}
