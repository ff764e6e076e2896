// All that specialising may see. It cannot reach the linker, and it reads bodies only through `bodyOf`, which lists them.
// So its result depends on nothing else, and a watcher may keep that result for as long as those bodies stay the same.
import { bodyOf, resultTypeOf } from '../../check/bodies.ts';
import type { Checker } from '../../check/context.ts';
import { variableType } from '../../check/variables.ts';
import type { FunctionBody } from '../../ir/nodes.ts';
import type { FileScope, Program } from '../../model/program.ts';
import type { FunctionSymbol, VariableSymbol } from '../../model/symbols.ts';
import type { Type } from '../../model/types.ts';
import type { Erasure } from '../erasure/erasure.ts';
import type { Requirement } from './requirements.ts';

export interface Specialized {
  func: FunctionBody;
  requirements: Requirement[];
  /** The checked bodies that went into it: its own, and those that it may have inlined. */
  sources: [FunctionSymbol, FunctionBody][];
}

export class SpecializationContext {
  readonly program: Program;
  private readonly requirements: Requirement[] = [];
  private readonly sources: Specialized['sources'] = [];

  constructor(
    private readonly checker: Checker,
    readonly erasure: Erasure,
    /** Where the code is. */
    readonly file: FileScope,
  ) {
    this.program = checker.program;
  }

  require(requirement: Requirement): void {
    this.requirements.push(requirement);
  }

  bodyOf(symbol: FunctionSymbol): FunctionBody {
    const body = bodyOf(this.checker, symbol);
    this.sources.push([symbol, body]);
    return body;
  }

  /** These two are parts of signatures, and a watcher starts again when one of those changes. */
  resultTypeOf(symbol: FunctionSymbol): Type {
    return resultTypeOf(this.checker, symbol)!;
  }

  typeOf(symbol: VariableSymbol): Type {
    return variableType(this.checker, symbol);
  }

  finish(func: FunctionBody): Specialized {
    return { func, requirements: this.requirements, sources: this.sources };
  }
}
