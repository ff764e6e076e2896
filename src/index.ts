export { compile, type CompileOptions, type CompileResult } from './compile.ts';
export type { Diagnostic } from './diagnostics/diagnostic.ts';
export { renderDiagnostic } from './diagnostics/render.ts';
export { fix, type FixedFile, type FixResult } from './fix.ts';
