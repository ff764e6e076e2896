export { compile, createCompiler } from './compile.ts';
export type { CompileOptions, CompileResult, GivenSource, SourceSettings } from './options.ts';
export type { Diagnostic } from './diagnostics/diagnostic.ts';
export { renderDiagnostic } from './diagnostics/render.ts';
export { fix, type FixedFile, type FixResult } from './fix.ts';
