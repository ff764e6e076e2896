package std.math.numeric

import std.random.Random

public func abs(i: BigInt): BigInt {
    i.negatedIf(i.sign < 0)
}

public func gcd(i1: BigInt, i2: BigInt): BigInt {
    var (a, b) = (i1, i2)
    while (b.sign != 0) {
        (a, b) = (b, a % b)
    }
    abs(a)
}

public func lcm(i1: BigInt, i2: BigInt): BigInt {
    if (i1.sign == 0) { i1 } else { abs(i1 / gcd(i1, i2) * i2) }
}

/** Newton's method, which falls to the root from a start above it. */
public func sqrt(i: BigInt): BigInt {
    if (i.sign < 0) {
        throw IllegalArgumentException("The BigInt be used to calculate the square root must >= 0.")
    }
    var root = BigInt(1) << ((i.bitLen + 1) / 2)
    while (root * root > i) {
        root = (root + i / root) >> 1
    }
    root
}

public func countOnes(i: BigInt): Int64 {
    (i & ((BigInt(1) << i.bitLen) - BigInt(1))).toString(radix: 2).count("1")
}

@Deprecated["Use `countOnes` instead."]
public func countOne(i: BigInt): Int64 {
    countOnes(i)
}

public func trailingZeros(x: BigInt): Int64 {
    if (x.sign == 0) { -1 } else { (x & -x).bitLen - 1 }
}

/** The remainder that is never negative. */
func residue(value: BigInt, modulus: BigInt): BigInt {
    let remainder = value % modulus
    if (remainder.sign < 0) { remainder + abs(modulus) } else { remainder }
}

func modularPower(base: BigInt, exponent: BigInt, modulus: BigInt): BigInt {
    let factor = base % modulus
    var power = BigInt(1)
    for (bit in exponent.toString(radix: 2)) {
        power = power * power % modulus
        if (bit == b'1') {
            power = power * factor % modulus
        }
    }
    power
}

/** The extended algorithm of Euclid. */
func modularInverse(value: BigInt, modulus: BigInt): BigInt {
    var (a, b) = (abs(value), abs(modulus))
    var (x, y) = (BigInt(1), BigInt(0))
    while (b.sign != 0) {
        let (quotient, remainder) = a.divAndMod(b)
        (a, b, x, y) = (b, remainder, y, x - quotient * y)
    }
    if (a != BigInt(1) || modulus.sign == 0) {
        throw IllegalArgumentException("The BigInt is not relatively prime with the input.")
    }
    residue(x, modulus).negatedIf(value.sign < 0)
}

func randomBits(count: Int64, random: Random): BigInt {
    let bytes = Array<Byte>((count + 7) / 8) { _ => random.nextUInt8() }
    BigInt(true, bytes) & ((BigInt(1) << count) - BigInt(1))
}

func randomPrime(bitLen: Int64, certainty: UInt64, random: Random): BigInt {
    if (bitLen <= 1) {
        throw IllegalArgumentException("The bitLen of the BigInt must > 1.")
    }
    var candidate = BigInt(0)
    while (!passesMillerRabin(candidate, max(certainty, 1))) {
        candidate = randomBits(bitLen, random)
    }
    candidate
}

func provesComposite(witness: BigInt, n: BigInt): Bool {
    let minusOne = n - BigInt(1)
    let twos = trailingZeros(minusOne)
    var power = modularPower(witness, minusOne >> twos, n)
    if (power == BigInt(1)) {
        return false
    }
    for (_ in 0..twos) {
        if (power == minusOne) {
            return false
        }
        power = power * power % n
    }
    true
}

func passesMillerRabin(n: BigInt, rounds: UInt64): Bool {
    if (rounds == 0 || n < BigInt(2)) {
        return rounds == 0
    }
    for (prime in [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37] where (n % BigInt(prime)).sign == 0) {
        return n == BigInt(prime)
    }
    let random = Random()
    for (_ in 0..rounds where provesComposite(randomBits(n.bitLen + 8, random) % (n - BigInt(3)) + BigInt(2), n)) {
        return false
    }
    true
}
