package std.core

// To these two, a null pointer is an empty text. Its bytes are not checked.
@Runtime
func cTextSize(address: Int64): Int64

@Runtime
func cReadText(address: Int64): String

func textOf(string: CString): String {
    cReadText(addressOf(string))
}

public struct CString <: ToString {
    @Factory
    public init(p: CPointer<UInt8>) {
        pointerAt<CString>(addressOf(p))
    }

    public func getChars(): CPointer<UInt8> {
        pointerAt<CPointer<UInt8>>(addressOf(this))
    }

    public func isNull(): Bool {
        addressOf(this) == 0
    }

    public func size(): Int64 {
        cTextSize(addressOf(this))
    }

    public func isEmpty(): Bool {
        isNull() || unsafe { getChars().read() } == 0
    }

    public func isNotEmpty(): Bool {
        !isEmpty()
    }

    public func startsWith(prefix: CString): Bool {
        !isNull() && !prefix.isNull() && textOf(this).startsWith(textOf(prefix))
    }

    public func endsWith(suffix: CString): Bool {
        !isNull() && !suffix.isNull() && textOf(this).endsWith(textOf(suffix))
    }

    public func equals(rhs: CString): Bool {
        isNull() == rhs.isNull() && textOf(this) == textOf(rhs)
    }

    public func equalsLower(rhs: CString): Bool {
        isNull() == rhs.isNull() && textOf(this).toAsciiLower() == textOf(rhs).toAsciiLower()
    }

    public func compare(str: CString): Int32 {
        if (isNull() || str.isNull()) {
            throw IllegalMemoryException("A null CString cannot be compared.")
        }
        match (textOf(this).compare(textOf(str))) {
            case LT => -1
            case EQ => 0
            case GT => 1
        }
    }

    public func subCString(beginIndex: UIntNative): CString {
        subCString(beginIndex, UIntNative.Max)
    }

    public func subCString(beginIndex: UIntNative, subLen: UIntNative): CString {
        let text = textOf(this)
        let length = UIntNative(text.size)
        if (beginIndex > length) {
            failIndex("The index ${beginIndex} is beyond the length ${length}.")
        }
        let count = min(subLen, length - beginIndex)
        if (count == 0) {
            return CString(CPointer<UInt8>())
        }
        unsafe { LibC.mallocCString(stringSliceUnchecked(text, Int64(beginIndex), Int64(beginIndex + count))) }
    }

    public func toString(): String {
        String.fromUtf8(unsafe { textOf(this).rawData() })
    }

    public func asResource(): CStringResource {
        CStringResource(this)
    }
}
