let a = quote(1 \+ 2) //! invalid-quote-escape
let b = quote($ 1) //! invalid-splice
let c = quote(#) //! stray-character
