// JavaScript never holds a Cangjie object, whose fields are in Cangjie's own forms. It holds a wrapper, of a class that has
// the public members. An instance of a class has one wrapper; a struct's wrapper has a copy of its own.
import { convertExceptionsWith, dressError, enterCangjie, isFromJs, thrownBehind } from './errors.ts';
import { overloadCaller, type AnyFunction, type BorderParameter, type Overload } from './functions.ts';
import { giveValue, isObjectValue, refuseValue, type BorderType } from './values.ts';

type Class = new (...args: unknown[]) => object;
type Copyable = { copy?(): object };

type BorderMember = { name: string; isStatic?: boolean } & (
  { overloads: Overload[] } | { type: BorderType; get: AnyFunction; set?: AnyFunction; isField?: boolean }
);

interface ObjectDefinition {
  parent?: ObjectType;
  /** Most derived first. `shape` recognises an instance of a class; `box` turns a struct into an interface. */
  subtypes?: { type: ObjectType; shape?: Class; box?: AnyFunction }[];
  constructors?: [params: BorderParameter[], code: AnyFunction][];
  /** The constructor whose parameters are a struct's fields, with which a plain object can stand for the struct. */
  fromFields?: number;
  members?: BorderMember[];
}

/** How to read a Cangjie exception. */
interface ThrowableParts {
  names: [Class, string][];
  message(thrown: unknown): string;
  trace(thrown: unknown): Error;
}

const wrappedValues = /* @__PURE__ */ new WeakMap<object, { type: ObjectType; value: object }>();
const unconverted: BorderType = { take: (value) => value, give: (value) => value };
let throwableParts: ThrowableParts;

export class ObjectType implements BorderType {
  private readonly wrappers = new WeakMap<object, object>();
  private readonly ownFields: PropertyDescriptorMap = Object.create(null);
  private defined?: ObjectDefinition;
  private made?: Class;

  /** The definition comes late, since it may mention this very type. */
  constructor(
    private readonly name: string,
    private readonly form: 'reference' | 'struct' | 'throwable',
    private readonly define: () => ObjectDefinition,
  ) {}

  private get definition(): ObjectDefinition {
    return (this.defined ??= this.define());
  }

  private copied(value: object): object {
    return this.form === 'struct' ? ((value as Copyable).copy?.() ?? value) : value;
  }

  private wrap(value: object, wrapperClass = this.wrapperClass()): object {
    const wrapper: object = Reflect.construct(this.form === 'throwable' ? Error : Object, [], wrapperClass);
    if (this.form === 'throwable') {
      const { names, message, trace } = throwableParts;
      dressError(
        wrapper as Error,
        names.find(([shape]) => shape === value.constructor)![1],
        message(value),
        trace(value),
      );
      thrownBehind.set(wrapper, value);
    }
    wrappedValues.set(wrapper, { type: this, value });
    if (this.form !== 'struct') this.wrappers.set(value, wrapper);
    return Object.defineProperties(wrapper, this.ownFields);
  }

  /** The value behind a wrapper of this type or a subtype, not copied. */
  private unwrap(wrapper: unknown): object | undefined {
    const { type, value } = wrappedValues.get(wrapper as object) ?? {};
    if (type === this || !type) return value;
    const subtype = this.definition.subtypes?.find((each) => each.type === type);
    return subtype && (subtype.box ? (subtype.box(type.copied(value!)) as object) : value);
  }

  private describe(member: BorderMember): PropertyDescriptor {
    const title = `${this.name}.${member.name}`;
    const receiverOf = (wrapper: unknown): unknown[] =>
      member.isStatic
        ? []
        : [this.unwrap(wrapper) ?? refuseValue(wrapper, `the receiver of ${title}`, `an instance of ${this.name}`)];
    if ('overloads' in member) {
      const call = overloadCaller(title, member.overloads);
      return {
        writable: true,
        value(...args: unknown[]) {
          return call(args, ...receiverOf(this));
        },
      };
    }
    const { type, get, set } = member;
    return {
      get() {
        const receiver = receiverOf(this);
        return giveValue(
          type,
          enterCangjie(() => get(...receiver)),
          title,
        );
      },
      set(value: unknown) {
        if (!set) throw new TypeError(`${title} cannot be assigned`);
        const args = [...receiverOf(this), type.take(value, title)];
        enterCangjie(() => set(...args));
      },
    };
  }

  private makeClass(): Class {
    const { name, definition } = this;
    const { parent, constructors = [], members = [] } = definition;
    const construct = overloadCaller(
      name,
      constructors.map(([params, code]) => [params, unconverted, code]),
    );
    const create = (args: unknown[], wanted?: Class): object => {
      if (constructors.length === 0) throw new TypeError(`${name} has no constructor that JavaScript can call`);
      if (!wanted) throw new TypeError(`${name} must be called with 'new'`);
      const value = construct(args) as object;
      // The constructor may have handed `this` to JavaScript already.
      return this.wrappers.get(value) ?? this.wrap(value, wanted);
    };
    const made = function (...args: unknown[]): object {
      return create(args, new.target as unknown as Class);
    } as unknown as Class;
    Object.defineProperty(made, 'name', { value: name });
    const base = parent?.wrapperClass() ?? (this.form === 'throwable' ? Error : undefined);
    if (base) Object.setPrototypeOf(Object.setPrototypeOf(made, base).prototype, base.prototype);
    else Object.defineProperty(made.prototype, Symbol.for('nodejs.util.inspect.custom'), { value: inspectWrapper });
    Object.assign(this.ownFields, parent?.ownFields);
    for (const member of members) {
      const descriptor = { ...this.describe(member), configurable: true };
      // Fields are the wrapper's own, so that spreading and JSON see them.
      if ('isField' in member) this.ownFields[member.name] = { ...descriptor, enumerable: true };
      else Object.defineProperty(member.isStatic ? made : made.prototype, member.name, descriptor);
    }
    return made;
  }

  wrapperClass(): Class {
    return (this.made ??= this.makeClass());
  }

  take(wrapper: unknown, place: string): unknown {
    const value = this.unwrap(wrapper);
    if (value) return this.copied(value);
    const { constructors, fromFields } = this.definition;
    if (fromFields === undefined || !isObjectValue(wrapper))
      return refuseValue(wrapper, place, `an instance of ${this.name}`);
    const [params, code] = constructors![fromFields];
    const args = params.map(([name, type, mode]) =>
      mode === 'optional' && wrapper[name] === undefined
        ? null
        : type.take(wrapper[name], `field '${name}' of ${place}`),
    );
    return enterCangjie(() => code(...args));
  }

  give(value: object): object {
    const type = this.definition.subtypes?.find(({ shape }) => shape && value instanceof shape)?.type ?? this;
    return type.wrappers.get(value) ?? type.wrap(type.copied(value));
  }
}

/** Node would otherwise print each field as an accessor. */
function inspectWrapper(
  this: object,
  depth: number,
  options: object,
  inspect: (value: unknown, options: object) => string,
): string {
  const { name } = this.constructor;
  return depth < 0 ? `[${name}]` : `${name} ${inspect({ ...this }, { ...options, depth })}`;
}

/** `roots` are the types of Exception and Error, each with its class. */
export function convertThrowables(parts: ThrowableParts, roots: [Class, ObjectType][]): void {
  throwableParts = parts;
  convertExceptionsWith((thrown) => {
    const trace = parts.trace(thrown);
    return isFromJs(trace) ? trace.cause : roots.find(([shape]) => thrown instanceof shape)![1].give(thrown as object);
  });
}
