// Calls of `@Js` functions are in test/interop/.
import js.*

main(): Unit {
    let json = JsValue.global["JSON"]
    let parsed = json.call("parse", #"{"name": "仓颉", "sizes": [1, 2], "none": null}"#)
    println("${parsed["name"].to<String>()} ${parsed["sizes"].to<Array<Int64>>()}") //= 仓颉 [1, 2]
    println("${parsed["sizes"][0].typeOf} ${parsed["none"] == JsValue.null} ${parsed["other"].isNullish()}") //= number true true

    let object = JsValue.object()
    object["on"] = true
    object["list"] = JsValue.from([1.5])
    println(json.call("stringify", object)) //= {"on":true,"list":[1.5]}
    println(JsValue.global["Map"].construct().instanceOf(JsValue.global["Map"])) //= true
    println(JsValue.global["Promise"].call("resolve", 7).await().to<Int64>()) //= 7
    try {
        json.call("parse", "{")
    } catch (_: JsException) {
        println("not JSON") //= not JSON
    }
}
