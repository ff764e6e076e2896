export { compile, createCompiler, fix } from './node-host/compiler.ts';
export type { CompileOptions, CompileResult, GivenSource, SourceSettings } from './driver/options.ts';
export type { Diagnostic } from './diagnostics/diagnostic.ts';
export { renderDiagnostic } from './diagnostics/render.ts';
export type { FixedFile, FixResult } from './driver/fix.ts';
