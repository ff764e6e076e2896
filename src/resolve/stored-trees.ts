// The form in which scripts/build/library.ts stores the library's packages for library-files.ts.
import type { Span } from '../diagnostics/source.ts';
import type { BundledModule } from '../model/bundled-modules.ts';
import type { Block } from '../syntax/ast.ts';

export type ByteRange = [from: number, to: number];

export interface StoredNode {
  members?: StoredNode[];
  accessors?: StoredNode[] | null;
  body?: Block | (Span & { bytes: ByteRange }) | null;
}

/** What is known of a package without loading it. */
export interface PackageSummary {
  module: BundledModule;
  imports: string[];
  /** With spaces between them: one string is quicker to load than a list. */
  publicNames: string;
}
