export { compile, createCompiler } from './driver/compile.ts';
export type { CompileOptions, CompileResult, GivenSource, SourceSettings } from './driver/options.ts';
export type { Diagnostic } from './diagnostics/diagnostic.ts';
export { renderDiagnostic } from './diagnostics/render.ts';
export { fix, type FixedFile, type FixResult } from './driver/fix.ts';
