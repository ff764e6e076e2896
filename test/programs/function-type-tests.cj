// Instances that share their code must not share the answer to a type test.
open class Animal {}
class Cat <: Animal {}

func pass<T>(value: T): T { value }

main() {
    let narrow: (Cat) -> Animal = pass<Cat>
    println(narrow is (Animal) -> Animal) //= false
    let wide: (Cat) -> Animal = pass<Animal>
    println(wide is (Animal) -> Animal) //= true
    println(narrow is (Animal) -> Animal) //= false
}
