package std.process

import std.fs.systemFailureCode
import std.io.*

public class SubProcess <: Process {
    private let input: PipeToChild
    private let output: PipeFromChild
    private let errors: PipeFromChild
    private var isWaitedFor: Bool = false

    SubProcess(pid: Int64, streams: Array<String>, private let child: HostValue, private let startedAs: Array<String>) {
        super(pid)
        input = PipeToChild(child, streams[0] == "pipe")
        output = PipeFromChild(child, 1, streams[1] == "pipe")
        errors = PipeFromChild(child, 2, streams[2] == "pipe")
    }

    public prop stdInPipe: OutputStream {
        get() {
            input
        }
    }

    public prop stdOutPipe: InputStream {
        get() {
            output
        }
    }

    public prop stdErrPipe: InputStream {
        get() {
            errors
        }
    }

    @Deprecated["Use stdInPipe instead."]
    public prop stdIn: OutputStream {
        get() {
            input
        }
    }

    @Deprecated["Use stdOutPipe instead."]
    public prop stdOut: InputStream {
        get() {
            output
        }
    }

    @Deprecated["Use stdErrPipe instead."]
    public prop stdErr: InputStream {
        get() {
            errors
        }
    }

    public func wait(timeout!: ?Duration = None): Int64 {
        let status: Int64 = awaitAnswer<Int64>({=> childStatus(child)}, timeout: timeout)
        isWaitedFor = true
        status
    }

    public func waitOutput(): (Int64, Array<Byte>, Array<Byte>) {
        let (printed, complaints) = (ByteBuffer(), ByteBuffer())
        let block: Array<Byte> = newBuffer(DEFAULT_BUFFER_SIZE)
        // Both at once, since the child may stall on either.
        awaitAnswer<Bool>({=>
            let hasPrintedAll: Bool = output.drain(printed, block)
            if (errors.drain(complaints, block) && hasPrintedAll) { true } else { None }
        })
        (wait(), printed.bytes(), complaints.bytes())
    }

    // Node reaps a child at once. To the program it is there until it has been waited for.

    protected override func knownCommandLine(): ?Array<String> {
        if (isWaitedFor) { None } else { startedAs.clone() }
    }

    protected override func signal(number: Int64): Bool {
        awaitChildEvents(0.0)
        !isWaitedFor && (childStatus(child).isSome() || signalProcess(pid, number) || systemFailureCode() == "ESRCH")
    }
}
