export { compile, createCompiler, fix } from './node-host/compiler.ts';
export type {
  CompileOptions,
  CompileResult,
  FixedFile,
  FixResult,
  GivenSource,
  SourceSettings,
} from './driver/options.ts';
export type { Diagnostic } from './diagnostics/diagnostic.ts';
export { renderDiagnostic } from './diagnostics/render.ts';
