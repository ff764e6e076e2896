// What a specialised body needs from the rest of the program. Specialising only lists these, and `../reach.ts` meets them.
import type { Span } from '../../diagnostics/source.ts';
import type { IntrinsicName } from '../../ir/intrinsics.ts';
import type { FunctionRef, Pattern } from '../../ir/nodes.ts';
import type { FunctionSymbol, VariableSymbol } from '../../model/symbols.ts';
import type { Type } from '../../model/types.ts';

export type Requirement =
  /** The one function that a call runs. */
  | { kind: 'function'; callee: FunctionRef }
  /** A method, in every class that the receiver may be of. */
  | { kind: 'dispatch'; callee: FunctionRef }
  /** Without `creates`, it is called by another constructor. */
  | { kind: 'constructor'; callee: FunctionRef; creates: boolean }
  | { kind: 'global'; symbol: VariableSymbol }
  /** The boxes that a conversion makes. */
  | { kind: 'conversion'; from: Type; to: Type }
  | { kind: 'typePattern'; pattern: Pattern & { kind: 'type' }; subject: Type }
  | { kind: 'catch'; types: Type[] }
  | { kind: 'throw' }
  /** `types` are those of the arguments, and then the result. */
  | { kind: 'intrinsic'; name: IntrinsicName; types: Type[]; span: Span }
  | { kind: 'jsFunction'; symbol: FunctionSymbol }
  | { kind: 'cLibraries' };
