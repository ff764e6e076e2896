// How a running program learns the Cangjie places of its stack.

/** Declaring class, function, file and line. */
export type Frame = [string, string, string, string];

/** `cjts run` provides this, to tell the Cangjie frame of a place in the generated code. */
export interface TraceHost {
  cjtsFrameAt?: (file: string, line: number, column: number) => Frame | undefined;
}
