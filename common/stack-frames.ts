// How a running program learns the Cangjie places of its stack.

/** Declaring class, function, file and line. */
export type Frame = [string, string, string, string];

/** `cjts run` provides this, to tell the Cangjie frame of a place in the generated code. */
export interface TraceHost {
  cjtsFrameAt?: (file: string, line: number, column: number) => Frame | undefined;
}

/** The lines of a function, with the name that a stack trace gives it. */
export interface FunctionRange {
  file: string;
  firstLine: number;
  lastLine: number;
  /** The package. */
  owner: string;
  /** With its type, if it is a member, and its parameter types. */
  name: string;
  /** Frames that only construct an exception are left out of its trace. */
  isHidden: boolean;
}
