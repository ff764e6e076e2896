// Meets the requirements of a specialised body, which is how the linker reaches the rest of the program.
import type { FunctionBody } from '../ir/nodes.ts';
import { memoized } from '../model/program.ts';
import { namedType } from '../model/types.ts';
import { reachConverted, reachImport } from './border/imports.ts';
import { constructorTarget, dispatchedTarget, fixedTarget } from './dispatch.ts';
import { ErasureNoticed } from './erasure/erasure.ts';
import { noticesErasure } from './erasure/noticing.ts';
import { reachCoreFunction, reachGlobal, type Caller } from './linker.ts';
import { partsOfZeroValue, reachConversion, typeTest } from './shapes.ts';
import type { Specialized } from './specialize/context.ts';
import type { Requirement } from './specialize/requirements.ts';

function reachIntrinsic(from: Caller, { name, types, span }: Requirement & { kind: 'intrinsic' }): void {
  const { linker } = from;
  const result = types.at(-1)!;
  if (name === 'arraySlice' && result.kind === 'named') linker.slicedElements.add(result.args[0].key);
  else if (name === 'zeroValue') partsOfZeroValue(linker, result);
  else if (name === 'toJs' || name === 'fromJs')
    reachConverted(from, name === 'toJs' ? 'JsValue.from' : 'JsValue.to', span, types);
}

function meet(from: Caller, requirement: Requirement): void {
  const { linker } = from;
  switch (requirement.kind) {
    case 'function':
      return void linker.targets.set(requirement.callee, fixedTarget(from, requirement.callee));
    case 'dispatch':
      return void linker.targets.set(requirement.callee, dispatchedTarget(from, requirement.callee));
    case 'constructor':
      return void linker.targets.set(
        requirement.callee,
        constructorTarget(from, requirement.callee, requirement.creates),
      );
    case 'global':
      return reachGlobal(from, requirement.symbol);
    case 'conversion':
      return reachConversion(linker, requirement.from, requirement.to);
    case 'typePattern': {
      const { pattern, subject } = requirement;
      const test = typeTest(linker, subject, pattern.target);
      linker.typeTests.set(pattern, test);
      if (pattern.inner.kind !== 'any' && test.kind !== 'never') reachConversion(linker, subject, pattern.target);
      return;
    }
    case 'catch': {
      const thrown = namedType(linker.program.core.Object);
      for (const type of requirement.types) memoized(linker.typeTests, type.key, () => typeTest(linker, thrown, type));
      return reachCoreFunction(from, 'exceptionFromFault');
    }
    case 'throw':
      linker.throws = true;
      if (linker.entryPoints.main) reachCoreFunction(from, 'reportUncaught');
      return;
    case 'intrinsic':
      return reachIntrinsic(from, requirement);
    case 'jsFunction':
      return reachImport(from, requirement.symbol);
    case 'cLibraries':
      linker.importsFromC = true;
      return;
    default:
      requirement satisfies never;
  }
}

export function meetRequirements(from: Caller, { func, requirements }: Specialized): FunctionBody {
  const isErasing = from.linker.erasure.erased.size > 0;
  for (const requirement of requirements) {
    if (isErasing && noticesErasure(from.linker, requirement)) throw new ErasureNoticed();
    meet(from, requirement);
  }
  return func;
}
