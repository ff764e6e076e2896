// case: annotation-arguments
@Deprecated[since: 2]
func old() {}

// case: deprecated
@Deprecated["use 'send'", since: "2.0"]
func post() {}
func run() { post() }

// case: duplicate-annotation
@OverflowWrapping
@OverflowWrapping
func mix() {}

// case: invalid-annotation-class
@Annotation
class Route {}

// case: misplaced-annotation
@Annotation[target: [MemberFunction]]
class Route { const init() {} }
@Route
class Page {}

// case: strictly-deprecated
@Deprecated["use 'send'", strict: true]
func fax() {}
func run() { fax() }

// case: unknown-annotation
@Route
class Page {}
