@Deprecated["use 'send'", since: "2.0"]
public func post() {}

@Deprecated[strict: true]
public class Fax {}

public func send(@Deprecated urgent!: Bool = false) { urgent }

public func deliver() {
    post() //? deprecated
    send()
    send(urgent: true) //? deprecated
    let _ = Fax() //! strictly-deprecated
}

@Deprecated
public func deliverAsBefore() {
    post()
    let _: ?Fax = None //! strictly-deprecated
}
