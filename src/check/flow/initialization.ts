// Definite initialisation: of the locals that are declared without a value, of fields in a constructor, and of static
// variables in a static initialiser. Like cjc, it does not look at the values of conditions.
//
//   let x: Int64
//   if (true) { x = 1 }      `x` is assigned on one path of two,
//   println(x)               so this read is an error, and so would be a second assignment
import { problems } from '../../diagnostics/catalogue.ts';
import type { Place } from '../../diagnostics/wording.ts';
import type { Expr, ExprOf, Local } from '../../ir/nodes.ts';
import { contains, walk } from '../../ir/traverse.ts';
import { report } from '../../model/program.ts';
import {
  isConstructor,
  isStatic,
  isStaticInitializer,
  type TypeSymbol,
  type VariableSymbol,
} from '../../model/symbols.ts';
import { isNothing } from '../../model/types.ts';
import { isThis, type Code } from './code.ts';
import { FlowWalker } from './flow-walker.ts';
import { operandsBesideThis, restrictsThis, thisUseIn } from './this-uses.ts';

type Variable = Local | VariableSymbol;

/** Sets of variables, a bit for each. */
interface Assigned {
  surely: bigint;
  possibly: bigint;
}

interface Tracked {
  bit: bigint;
  isMutable: boolean;
  loopDepth: number;
  closureDepth: number;
}

class InitializationWalker extends FlowWalker<Assigned> {
  private readonly tracked = new Map<Variable, Tracked>();
  private readonly reported = new Set<Variable>();
  private returned: Assigned | undefined;

  /** `members` are the fields or static variables that the code has to initialise. */
  constructor(
    private readonly code: Code,
    private readonly members: VariableSymbol[],
  ) {
    super({ surely: 0n, possibly: 0n });
    for (const member of members) this.track(member, member.node.keyword === 'var');
  }

  /** Returns the members that may be left without a value. */
  run(): VariableSymbol[] {
    this.visit(this.code.body);
    const end = this.merge(this.state, this.returned);
    return end ? this.members.filter((member) => this.lacksValue(member, end) && !this.reported.has(member)) : [];
  }

  protected join(a: Assigned, b: Assigned): Assigned {
    return { surely: a.surely & b.surely, possibly: a.possibly | b.possibly };
  }

  protected allowFor({ surely, possibly }: Assigned, region: Expr): Assigned {
    walk(region, (node) => {
      const variable = node.kind === 'assign' ? this.variableAt(node.target) : undefined;
      if (variable) possibly |= this.tracked.get(variable)!.bit;
    });
    return { surely, possibly };
  }

  protected afterFinalizer(normal: Assigned, finalized: Assigned): Assigned {
    return { surely: normal.surely | finalized.surely, possibly: finalized.possibly };
  }

  /** cjc heeds only the jumps that are written in a `try`, not what its calls may throw. */
  protected assumesCompletion(body: Expr): boolean {
    return !contains(body, ({ type }) => isNothing(type));
  }

  protected truthOf(): undefined {}
  protected selects(): undefined {}

  protected override visitParts(expr: Expr): void {
    if (expr.kind === 'assign' && this.variableAt(expr.target)) return this.visit(expr.value);
    this.checkObjectUse(expr);
    const operands = operandsBesideThis(expr);
    if (operands) operands.forEach((operand) => this.visit(operand));
    else super.visitParts(expr);
  }

  protected leave(expr: Expr, state: Assigned): void {
    if (expr.kind === 'declare' && expr.local.deferred) this.track(expr.local, expr.local.mutable);
    else if (expr.kind === 'assign') this.assign(expr, state);
    else if (expr.kind === 'return' && this.closureDepth === 0) this.leaveEarly(expr, state);
    else if (expr.kind === 'delegate' && expr.callee.symbol.owner === this.code.symbol.owner) {
      const all = (1n << BigInt(this.members.length)) - 1n;
      this.state = { surely: state.surely | all, possibly: state.possibly | all };
    } else {
      const variable = this.variableAt(expr);
      if (variable && this.lacksValue(variable, state)) this.reportUse(variable, expr);
    }
  }

  private leaveEarly({ span }: Expr, state: Assigned): void {
    const { symbol, file } = this.code;
    if (symbol.kind === 'function' && isStaticInitializer(symbol)) report(file, span, problems.returnInStaticInit());
    else this.returned = this.merge(this.returned, state);
  }

  private track(variable: Variable, isMutable: boolean): void {
    const { loopDepth, closureDepth } = this;
    if (!this.tracked.has(variable))
      this.tracked.set(variable, { bit: 1n << BigInt(this.tracked.size), isMutable, loopDepth, closureDepth });
  }

  /** The tracked variable that the expression names. */
  private variableAt(expr: Expr): Variable | undefined {
    const isMember = expr.kind === 'global' || (expr.kind === 'field' && isThis(expr.target));
    const variable = expr.kind === 'local' ? expr.local : isMember ? expr.symbol : undefined;
    return variable && this.tracked.has(variable) ? variable : undefined;
  }

  private lacksValue(variable: Variable, state: Assigned): boolean {
    return (state.surely & this.tracked.get(variable)!.bit) === 0n;
  }

  private placeOf({ span }: Variable): Place {
    return { file: this.code.file, span };
  }

  private reportUse(variable: Variable, use: Expr): void {
    if (this.reported.has(variable)) return;
    this.reported.add(variable);
    const isCaptured = this.closureDepth > this.tracked.get(variable)!.closureDepth;
    report(
      this.code.file,
      use.span,
      problems.usedBeforeInitialization(variable.name, this.placeOf(variable), isCaptured),
    );
  }

  private assign({ target }: ExprOf<'assign'>, state: Assigned): void {
    const variable = this.variableAt(target);
    if (!variable) return;
    const { bit, isMutable, loopDepth, closureDepth } = this.tracked.get(variable)!;
    const isCaptured = this.closureDepth > closureDepth;
    if (!isMutable && (isCaptured || (state.possibly & bit) !== 0n)) {
      const how = isCaptured ? 'closure' : this.loopDepth > loopDepth ? 'loop' : 'again';
      this.reported.add(variable);
      report(this.code.file, target.span, problems.initializedTwice(variable.name, this.placeOf(variable), how));
    } else if (isCaptured && this.lacksValue(variable, state)) this.reportUse(variable, target);
    this.state = { surely: state.surely | bit, possibly: state.possibly | bit };
  }

  /** Anything but a plain use of a field hands the whole object to other code. */
  private checkObjectUse(expr: Expr): void {
    const use = thisUseIn(expr);
    if (!use) return;
    if (restrictsThis(this.code, use, this.closureDepth > 0)) {
      if (expr.kind === 'field') this.reported.add(expr.symbol);
      return;
    }
    if (use.kind === 'field' && (this.closureDepth === 0 || use.declaredIn !== this.code.symbol.owner)) return;
    const unset = this.members.find((member) => this.lacksValue(member, this.state!));
    if (unset) report(this.code.file, use.span, problems.incompleteObject(use.name, unset.name, unset));
  }
}

function staticsWithoutValue(type: TypeSymbol): VariableSymbol[] {
  return [...type.members.values()]
    .flat()
    .filter((member) => member.kind === 'variable')
    .filter((member) => isStatic(member) && !member.node.value);
}

function reportUnsetStatics(unset: VariableSymbol[]): void {
  for (const each of unset) report(each.file, each.span, problems.uninitializedStatic(each.name));
}

export function checkInitialization(code: Code): void {
  const { symbol } = code;
  const type = symbol.owner?.kind === 'type' ? symbol.owner : undefined;
  if (type && symbol.kind === 'function' && isConstructor(symbol)) {
    const isImplicit = symbol.span.start === type.span.start;
    // A field with neither a type nor a value has its own error.
    const fields = type.fields.filter(({ node }) => node.type ?? node.value);
    for (const field of new InitializationWalker(code, fields).run())
      report(code.file, (isImplicit ? field : symbol).span, problems.uninitializedField(field.name, field));
  } else if (type && symbol.kind === 'function' && isStaticInitializer(symbol)) {
    reportUnsetStatics(new InitializationWalker(code, staticsWithoutValue(type)).run());
  } else if (code.declarations.some((node) => node.kind === 'declare' && node.local.deferred)) {
    new InitializationWalker(code, []).run();
  }
}

export function checkStaticsHaveInitializer(type: TypeSymbol): void {
  if (!type.functions.some(isStaticInitializer)) reportUnsetStatics(staticsWithoutValue(type));
}
