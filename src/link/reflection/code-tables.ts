// The tables of lambdas. There is one for each kind of access, so a program that only reads fields links no function.
import type { Expr } from '../../ir/nodes.ts';
import type { Type } from '../../model/types.ts';
import type { AccessCode } from './code.ts';
import type { MemberEntity, MemberRole } from './entities.ts';
import { isAssignable, signatureOf, type Signature } from './members.ts';
import type { Table } from './table.ts';

type Writer = (code: AccessCode, member: MemberEntity, signature: Signature) => Expr | false;

const forMembers = (role: MemberRole, write: Writer): Table => ({
  over: 'opened',
  valueOf({ linker, code }, entity) {
    const lambda =
      entity.kind === 'member' && entity.role === role && write(code, entity, signatureOf(linker.checker, entity));
    return lambda ? code.some(lambda) : undefined;
  },
});

const forTypes = (write: (code: AccessCode, type: Type) => Expr | false): Table => ({
  over: 'opened',
  valueOf({ code }, entity) {
    const lambda = entity.kind === 'type' && write(code, entity.type);
    return lambda ? code.some(lambda) : undefined;
  },
});

const call: Writer = (code, member, signature) =>
  member.symbol.kind === 'function' && code.call(member, member.symbol, signature);
const get: Writer = (code, member, { type }) => code.get(member, type);
const set: Writer = (code, member, { type }) => isAssignable(member) && code.set(member, type);
const makeCase: Writer = (code, { symbol }, signature) => symbol.kind === 'case' && code.makeCase(symbol, signature);
const readCase: Writer = (code, { symbol }, signature) => symbol.kind === 'case' && code.readPayload(symbol, signature);

export const CODE_TABLES = {
  constructorCode: forMembers('constructor', call),
  instanceFunctionCode: forMembers('instance function', call),
  staticFunctionCode: forMembers('static function', call),
  globalFunctionCode: forMembers('global function', call),
  instanceVariableGetter: forMembers('instance variable', get),
  instanceVariableSetter: forMembers('instance variable', set),
  instancePropertyGetter: forMembers('instance property', get),
  instancePropertySetter: forMembers('instance property', set),
  staticVariableGetter: forMembers('static variable', get),
  staticVariableSetter: forMembers('static variable', set),
  staticPropertyGetter: forMembers('static property', get),
  staticPropertySetter: forMembers('static property', set),
  globalVariableGetter: forMembers('global variable', get),
  globalVariableSetter: forMembers('global variable', set),
  caseCode: forMembers('case', makeCase),
  payloadReader: forMembers('case', readCase),
  closureCode: forTypes((code, type) => type.kind === 'function' && code.invoke(type)),
  tupleCode: forTypes((code, type) => type.kind === 'tuple' && code.makeTuple(type.elements)),
  elementsReader: forTypes((code, type) => type.kind === 'tuple' && code.readElements(type)),
} satisfies Record<string, Table>;
