// Decides which types have their members listed, and which members have their code linked.
//
// All of the program's own do, but for generic instances that only reflection leads to and that keep growing: with
// `public func f<T>() { [TypeInfo.of<Array<T>>()] }`, each instance that is opened mentions a larger one. Of the library's,
// those do that the program mentions.
import { REFLECT_PACKAGE } from '../../model/library-names.ts';
import { memoized, type Program } from '../../model/program.ts';
import { formOf, isAbstract, isStatic, unsupportedReason, type AnySymbol } from '../../model/symbols.ts';
import { bindingsIn, hasParams, type NamedType, type Type } from '../../model/types.ts';
import { findImplementation } from '../../resolve/members.ts';
import { classChain } from '../../resolve/signatures.ts';
import { supertypesOf } from '../../resolve/subtyping.ts';
import type { Linker } from '../linker.ts';
import { depthOf } from '../specialize/growth.ts';
import type { Entity, MemberEntity, Registry } from './entities.ts';
import { isGeneric } from './members.ts';
import type { Mentions } from './mentions.ts';

interface GenericInstance {
  symbol: AnySymbol;
  depth: number;
}

function asGenericInstance(entity: Entity): GenericInstance | undefined {
  const of = (symbol: AnySymbol, args: Type[]): GenericInstance => ({ symbol, depth: Math.max(...args.map(depthOf)) });
  if (entity.kind === 'member') return entity.typeArgs && of(entity.symbol, entity.typeArgs);
  if (entity.kind !== 'type' || entity.type.kind !== 'named') return undefined;
  const { symbol, args } = entity.type;
  // The library's instances cannot grow by themselves, since its code mentions nothing.
  return args.length > 0 && !symbol.file.package.isBundled ? of(symbol, args) : undefined;
}

function lacksStatics(program: Program, type: Type): boolean {
  return supertypesOf(program, type).some((parent) =>
    [...parent.symbol.members.values()]
      .flat()
      .filter((symbol) => isStatic(symbol) && isAbstract(symbol))
      .some((symbol) => isAbstract(findImplementation(program, type, { symbol, bound: bindingsIn(parent) }).symbol)),
  );
}

export class Opener {
  private closed: Entity[] = [];
  private seen = 0;
  /** For each generic declaration, the depth of the largest instance among those that were opened first. */
  private readonly depthLimits = new Map<AnySymbol, number>();

  constructor(
    private readonly linker: Linker,
    private readonly registry: Registry,
    private readonly mentions: Mentions,
  ) {}

  /** Opens what cannot lead to an endless series. Says if there was any. */
  openPlain(): boolean {
    this.closed = this.closed.concat(this.registry.described.slice(this.seen));
    this.seen = this.registry.described.length;
    return this.open((entity) => !asGenericInstance(entity) && this.isWanted(entity));
  }

  /** For when nothing else is left to link, so that the limits take in all that the program needs by itself. */
  openGeneric(): boolean {
    const instances = new Map(
      this.closed.filter((each) => this.isWanted(each)).map((each) => [each, asGenericInstance(each)]),
    );
    const deepest = new Map<AnySymbol, number>();
    for (const each of instances.values())
      if (each) deepest.set(each.symbol, Math.max(each.depth, deepest.get(each.symbol) ?? 0));
    return this.open((entity) => {
      const instance = instances.get(entity);
      if (!instance) return false;
      return instance.depth <= memoized(this.depthLimits, instance.symbol, () => deepest.get(instance.symbol)!);
    });
  }

  private open(isChosen: (entity: Entity) => boolean): boolean {
    const { opened } = this.registry;
    const before = opened.length;
    this.closed = this.closed.filter((entity) => {
      if (!isChosen(entity)) return true;
      opened.push(entity);
      if (entity.kind === 'type') this.mentionAncestors(entity.type);
      return false;
    });
    return opened.length > before;
  }

  /** So that a program can climb to them. The library's types have many interfaces, which seldom matter. */
  private mentionAncestors(type: Type): void {
    if (type.kind !== 'named') return;
    const ancestors = type.symbol.file.package.isBundled ? classChain(type) : supertypesOf(this.linker.program, type);
    for (const { key } of ancestors) this.mentions.types.add(key);
  }

  private isWanted(entity: Entity): boolean {
    switch (entity.kind) {
      case 'type': {
        const { type } = entity;
        if (hasParams(type)) return false;
        if (type.kind !== 'named') return true;
        return !type.symbol.file.package.isBundled || this.isMentioned(type);
      }
      case 'member':
        return this.canRun(entity) && (!entity.symbol.file.package.isBundled || this.isWantedOfLibrary(entity));
      case 'package':
        return true;
      case 'parameter':
        return false;
    }
  }

  /** A value that the program has as a class may be of any subclass. */
  private isMentioned(type: NamedType): boolean {
    const { Object } = this.linker.program.core;
    return classChain(type).some(
      (each) => (each === type || each.symbol !== Object) && this.mentions.types.has(each.key),
    );
  }

  private canRun(member: MemberEntity): boolean {
    const { role, symbol, selfType } = member;
    if (symbol.kind === 'case') return true;
    if (isGeneric(member)) return false;
    if (selfType?.kind !== 'named') return true;
    const { modifiers, form } = selfType.symbol;
    // The receiver must be of the very type, and no object is of an abstract one.
    if (!isStatic(symbol)) return form !== 'interface' && !(role === 'constructor' && modifiers.has('abstract'));
    // A static function of an interface may call another, which only some of the implementing types have.
    return formOf(symbol.owner) !== 'interface' || !lacksStatics(this.linker.program, selfType);
  }

  private isWantedOfLibrary({ role, symbol }: MemberEntity): boolean {
    if (unsupportedReason(symbol.kind === 'property' ? symbol.getter : symbol)) return false;
    // The properties of reflection's own classes would reach every table.
    if (symbol.file.package.name === REFLECT_PACKAGE) return this.mentions.texts.has(symbol.name);
    const isData = role === 'case' || role === 'instance variable' || role === 'instance property';
    return isData || role === 'constructor' || this.mentions.texts.has(symbol.name);
  }
}
