// What a table is made from.
import type { Expr } from '../../ir/nodes.ts';
import type { Linker } from '../linker.ts';
import type { AccessCode } from './code.ts';
import type { Entity, Registry } from './entities.ts';
import type { Mentions } from './mentions.ts';

export interface RowContext {
  linker: Linker;
  registry: Registry;
  mentions: Mentions;
  code: AccessCode;
}

export type NameEntry = [name: string, found: Entity | 'unmet constraint'];

export type Table = Rows & {
  /** Its rows depend on what the other tables describe, and themselves reach nothing. */
  isFilledLast?: boolean;
};

type Rows =
  /** It has at most a row for each entity of that list, under its number. Without one, the library's default holds. */
  | { over: 'described' | 'opened'; valueOf: (cx: RowContext, entity: Entity) => Expr | undefined }
  /** It finds numbers by names, and is asked again whenever more has been linked. A name keeps its first number. */
  | { over: 'names'; entries: (cx: RowContext) => NameEntry[] };
