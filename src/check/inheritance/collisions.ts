// `f(x: T)` and `f(x: Int64)` are overloads in `Box<T>`, but one function twice in `Box<Int64>`. The same goes for
// constructors and for listed interfaces. Generic code passes its type arguments on, so its uses are followed too.
import { problems } from '../../diagnostics/catalogue.ts';
import type { Problem } from '../../diagnostics/diagnostic.ts';
import { addTo, memoized, report, type Member, type Program } from '../../model/program.ts';
import type { Container, TypeParam, TypeSymbol } from '../../model/symbols.ts';
import {
  bindParams,
  componentsOf,
  hasInvalid,
  hasParams,
  namedType,
  sameType,
  showType,
  substitute,
  type Substitution,
  type Type,
} from '../../model/types.ts';
import { allMembersNamed, effectiveMembers, memberNames, sameSignature } from '../../resolve/members.ts';
import { ownerType } from '../../resolve/signatures.ts';
import { applyExtension } from '../../resolve/subtyping.ts';
import { showSignature } from './describe.ts';
import type { GenericUse } from './generic-uses.ts';
import { interfacesOf } from './heritage.ts';

/** Instantiation that never ends is another rule's to report; here it only has to be cut short. */
const MAX_REENTRIES = 2;

type Generic = TypeParam['declaredBy'];

function pairsOf<Item>(items: Item[]): [Item, Item][] {
  return items.flatMap((item, i) => items.slice(0, i).map((earlier): [Item, Item] => [earlier, item]));
}

function declarersIn(type: Type): Generic[] {
  return type.kind === 'param' ? [type.symbol.declaredBy] : componentsOf(type).filter(hasParams).flatMap(declarersIn);
}

function instantiated(member: Member, values: Substitution): Member {
  return { ...member, bound: new Map([...member.bound].map(([param, type]) => [param, substitute(type, values)])) };
}

/** The overloads of a generic type, in pairs. The library is trusted not to collide with itself. */
function overloadPairs(program: Program, symbol: TypeSymbol): [Member, Member][] {
  const isOwn = ({ file }: Pick<TypeSymbol, 'file'>): boolean => !file.package.isCheckedLazily;
  if (!isOwn(symbol) && !program.extensions.get(symbol)?.some(isOwn)) return [];
  const type = ownerType(symbol);
  const bound = bindParams(symbol.typeParams, componentsOf(type));
  const groups = [
    symbol.constructors.map((each): Member => ({ symbol: each, bound })),
    ...memberNames(program, type).map((name) => {
      const members = allMembersNamed(program, type, name);
      return effectiveMembers(
        program,
        members.filter((member) => member.symbol.access !== 'private' || member.symbol.owner === symbol),
      );
    }),
  ];
  return groups.flatMap(pairsOf).filter(([a, b]) => (isOwn(a.symbol) || isOwn(b.symbol)) && !sameSignature(a, b));
}

function repeatedInterface(type: Type, owner: Container, values: Substitution): Problem | null {
  const target = ownerType(owner);
  const declared =
    owner.kind === 'extension' && target.kind === 'named'
      ? interfacesOf(target.symbol).map((each) => substitute(each, bindParams(target.symbol.typeParams, target.args)))
      : [];
  const distinct = new Map([...declared, ...interfacesOf(owner)].map((each) => [each.key, each]));
  const listed = [...distinct.values()].map((each) => substitute(each, values));
  const twins = pairsOf(listed).find(([a, b]) => sameType(a, b));
  return twins ? problems.duplicateInterface(showType(type), showType(twins[0]), owner) : null;
}

class CollisionSearch {
  /** The uses within each generic declaration that depend on its type parameters. */
  private readonly inner = new Map<Generic, GenericUse[]>();
  private readonly pairs = new Map<TypeSymbol, [Member, Member][]>();
  private readonly verdicts = new Map<string, Problem | null>();
  private readonly path: Generic[] = [];

  constructor(
    private readonly program: Program,
    uses: GenericUse[],
  ) {
    for (const use of uses)
      for (const generic of new Set(use.args.flatMap(declarersIn))) addTo(this.inner, generic, use);
  }

  problemWith(symbol: GenericUse['symbol'], args: Type[]): Problem | null {
    if (args.some(hasInvalid) || this.path.filter((each) => each === symbol).length >= MAX_REENTRIES) return null;
    const key = `${symbol.id} ${args.map((arg) => arg.key).join()}`;
    return memoized(this.verdicts, key, () => {
      this.verdicts.set(key, null);
      this.path.push(symbol);
      const values = bindParams(symbol.typeParams, args);
      const problem =
        symbol.kind === 'type'
          ? (this.collisionIn(symbol, args) ?? this.within(symbol, values) ?? this.withinExtensions(symbol, args))
          : this.within(symbol, values);
      this.path.pop();
      return problem;
    });
  }

  private collisionIn(symbol: TypeSymbol, args: Type[]): Problem | null {
    const values = bindParams(symbol.typeParams, args);
    const type = namedType(symbol, args);

    for (const pair of memoized(this.pairs, symbol, () => overloadPairs(this.program, symbol))) {
      const [a, b] = pair.map((member) => instantiated(member, values));
      if (sameSignature(a, b)) return problems.collidingMembers(showType(type), showSignature(a), b.symbol);
    }
    return repeatedInterface(type, symbol, values);
  }

  private within(generic: Generic, values: Substitution): Problem | null {
    for (const use of this.inner.get(generic) ?? []) {
      const args = use.args.map((arg) => substitute(arg, values));
      const problem = this.problemWith(use.symbol, args);
      if (problem) return problem;
    }
    return null;
  }

  private withinExtensions(symbol: TypeSymbol, args: Type[]): Problem | null {
    for (const extension of this.program.extensions.get(symbol) ?? []) {
      const type = namedType(symbol, args);
      const values = !extension.file.package.isCheckedLazily && applyExtension(this.program, extension, type);
      const problem = values && (repeatedInterface(type, extension, values) ?? this.within(extension, values));
      if (problem) return problem;
    }
    return null;
  }
}

export function checkCollisions(program: Program, uses: GenericUse[]): void {
  const search = new CollisionSearch(program, uses);
  const reported = new Set<Problem>();
  for (const { symbol, args, file, span } of uses) {
    const problem = search.problemWith(symbol, args);
    if (!problem || reported.has(problem)) continue;
    reported.add(problem);
    report(file, span, problem);
  }
}
