package std.posix

import std.fs.linkTarget

@Runtime
func fileOpenWithFlags(path: String, flags: Int32, permissions: UInt32): ?Int32

@Runtime
func fileCloseUnlessReserved(fd: Int32): Bool

@Runtime
func fileReadToAddress(fd: Int32, address: UIntNative, size: UIntNative, position: ?Int32): ?Int64

@Runtime
func fileWriteFromAddress(fd: Int32, address: UIntNative, size: UIntNative, position: ?Int32): ?Int64

@Runtime
func fileSeek(fd: Int32, offset: Int64, whence: Int32): Int64

@Runtime
func fileDuplicate(fd: Int32): Int32

@Runtime
func fileDuplicateOnto(fd: Int32, target: Int32): Int32

@Runtime
func fileIsTerminal(fd: Int32): Bool

@Deprecated
public func `open`(path: String, oflag: Int32): Int32 {
    openat(AT_FDCWD, path, oflag)
}

@Deprecated
public func `open`(path: String, oflag: Int32, flag: UInt32): Int32 {
    openat(AT_FDCWD, path, oflag, flag)
}

@Deprecated
public func open64(path: String, oflag: Int32): Int32 {
    openat(AT_FDCWD, path, oflag)
}

@Deprecated
public func open64(path: String, oflag: Int32, flag: UInt32): Int32 {
    openat(AT_FDCWD, path, oflag, flag)
}

@Deprecated
public func openat(fd: Int32, path: String, oflag: Int32): Int32 {
    openat(fd, path, oflag, 0o666)
}

@Deprecated
public func openat(fd: Int32, path: String, oflag: Int32, flag: UInt32): Int32 {
    fileOpenWithFlags(pathAt(fd, path), oflag, flag) ?? FAILED
}

@Deprecated
public func openat64(fd: Int32, path: String, oflag: Int32): Int32 {
    openat(fd, path, oflag)
}

@Deprecated
public func openat64(fd: Int32, path: String, oflag: Int32, flag: UInt32): Int32 {
    openat(fd, path, oflag, flag)
}

@Deprecated
public func creat(path: String, flag: UInt32): Int32 {
    openat(AT_FDCWD, path, O_CREAT | O_WRONLY | O_TRUNC, flag)
}

@Deprecated
public func close(fd: Int32): Int32 {
    statusOf(fileCloseUnlessReserved(fd))
}

@Deprecated
public unsafe func read(fd: Int32, buffer: CPointer<UInt8>, nbyte: UIntNative): IntNative {
    IntNative(fileReadToAddress(fd, buffer.toUIntNative(), nbyte, None) ?? -1)
}

@Deprecated
public unsafe func pread(fd: Int32, buffer: CPointer<UInt8>, nbyte: UIntNative, offset: Int32): IntNative {
    IntNative(fileReadToAddress(fd, buffer.toUIntNative(), nbyte, offset) ?? -1)
}

@Deprecated
public unsafe func write(fd: Int32, buffer: CPointer<UInt8>, nbyte: UIntNative): IntNative {
    IntNative(fileWriteFromAddress(fd, buffer.toUIntNative(), nbyte, None) ?? -1)
}

@Deprecated
public unsafe func pwrite(fd: Int32, buffer: CPointer<UInt8>, nbyte: UIntNative, offset: Int32): IntNative {
    IntNative(fileWriteFromAddress(fd, buffer.toUIntNative(), nbyte, offset) ?? -1)
}

@Deprecated
public func lseek(fd: Int32, offset: Int64, whence: Int32): Int64 {
    fileSeek(fd, offset, whence)
}

@Deprecated
public func dup(fd: Int32): Int32 {
    fileDuplicate(fd)
}

@Deprecated
public func dup2(fd: Int32, fd2: Int32): Int32 {
    fileDuplicateOnto(fd, fd2)
}

@Deprecated
public func isatty(fd: Int32): Bool {
    fileIsTerminal(fd)
}

@Deprecated
public func ttyname(fd: Int32): String {
    if (isatty(fd)) { linkTarget(pathOfDescriptor(fd)) ?? "" } else { "" }
}
