// Converts data where it crosses between JavaScript and Cangjie. The compiler builds one `BorderType` for each type.
import { Slice, sliceElements } from '../collections/arrays.ts';
import { normalizeInt64 } from '../numbers/integers.ts';
import { decodeUtf8, encodeUtf8 } from '../text/utf8.ts';

/** `place` says where the value is, for a message: "parameter 'n' of f". */
export interface BorderType {
  /** From JavaScript, checked. */
  take(value: unknown, place: string): unknown;
  /** To JavaScript. */
  give(value: never, place: string): unknown;
}

export function giveValue(type: BorderType, value: unknown, place: string): unknown {
  return type.give(value as never, place);
}

function describeValue(value: unknown): string {
  if (typeof value === 'string') return value.length > 20 ? 'a string' : JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return `an array of ${value.length}`;
  return typeof value === 'object' && value ? 'an object' : String(value);
}

export function refuseValue(
  value: unknown,
  place: string,
  wanted: string,
  Kind: new (message: string) => Error = TypeError,
): never {
  throw new Kind(`${place} must be ${wanted}, not ${describeValue(value)}`);
}

export function isObjectValue(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

export const unitType: BorderType = { take() {}, give() {} };

export const nothingType: BorderType = { take: (value, place) => refuseValue(value, place, 'never given'), give() {} };

export const boolType: BorderType = {
  take: (value, place) => (typeof value === 'boolean' ? value : refuseValue(value, place, 'a boolean')),
  // An array holds it as 0 or 1.
  give: (value) => !!value,
};

export const stringType: BorderType = {
  take: (value, place) => (typeof value === 'string' ? encodeUtf8(value) : refuseValue(value, place, 'a string')),
  give: (value: string) => decodeUtf8(value),
};

export const runeType: BorderType = {
  take(value, place) {
    const wanted = 'a string of one character';
    if (typeof value !== 'string') return refuseValue(value, place, wanted);
    return /^\P{Cs}$/u.test(value) ? value.codePointAt(0) : refuseValue(value, place, wanted, RangeError);
  },
  give: (value: number) => String.fromCodePoint(value),
};

export function floatType(round: (value: number) => number): BorderType {
  return {
    take: (value, place) => (typeof value === 'number' ? round(value) : refuseValue(value, place, 'a number')),
    give: (value: number) => value,
  };
}

export function integerType(min: number, max: number): BorderType {
  return {
    take(value, place) {
      if (typeof value !== 'number') return refuseValue(value, place, 'a number');
      // Adding zero turns -0 into 0.
      if (Number.isInteger(value) && value >= min && value <= max) return value + 0;
      return refuseValue(value, place, `a whole number from ${min} to ${max}`, RangeError);
    },
    give(value: number | bigint, place) {
      if (typeof value === 'number') return value;
      throw new RangeError(`${place} is ${value}, which a number cannot hold exactly; compile with --int64 bigint`);
    },
  };
}

export function bigintType(min: number | bigint, max: bigint): BorderType {
  return {
    take(value, place) {
      if (typeof value !== 'bigint') return refuseValue(value, place, 'a bigint');
      return value >= min && value <= max
        ? normalizeInt64(value)
        : refuseValue(value, place, `from ${min} to ${max}`, RangeError);
    },
    give: (value: number | bigint) => BigInt(value),
  };
}

export function optionType(payload: BorderType): BorderType {
  return {
    take: (value, place) => (value === undefined || value === null ? undefined : payload.take(value, place)),
    give: (value, place) => (value === undefined ? undefined : payload.give(value, place)),
  };
}

/** The bytes are shared, not copied. A Buffer gets a plain view, since its `slice` means something else. */
export const bytesType: BorderType = {
  take: (value, place) =>
    Object.prototype.toString.call(value) === '[object Uint8Array]' && ArrayBuffer.isView(value)
      ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
      : refuseValue(value, place, 'a Uint8Array'),
  give: (value: Uint8Array) => value,
};

/** `store` turns the elements into the form that such an array has. */
export function arrayType(element: BorderType, store?: (elements: unknown[]) => unknown): BorderType {
  return {
    take(value, place) {
      if (!Array.isArray(value)) return refuseValue(value, place, 'an array');
      const inner = `an element of ${place}`;
      const elements = Array.from(value, (each) => element.take(each, inner));
      return store ? store(elements) : elements;
    },
    give(value: ArrayLike<never> | Slice<never>, place) {
      const inner = `an element of ${place}`;
      return Array.from(value instanceof Slice ? sliceElements(value) : value, (each) => element.give(each, inner));
    },
  };
}

/** Of a tuple or a VArray. */
export function fixedArrayType(size: number, elements: BorderType[]): BorderType {
  const typeAt = (index: number): BorderType => elements[index] ?? elements[0];
  return {
    take: (value, place) =>
      Array.isArray(value) && value.length === size
        ? Array.from(value, (each, i) => typeAt(i).take(each, `element ${i} of ${place}`))
        : refuseValue(value, place, `an array of ${size}`),
    give: (value: never[], place) => value.map((each, i) => typeAt(i).give(each, `element ${i} of ${place}`)),
  };
}

/** The cases come late, since a payload may be of the enum's own type. */
export function enumType(name: string, listCases: () => [tag: string, payload: BorderType[]][]): BorderType {
  let cases: Map<unknown, BorderType[]> | undefined;
  const convert =
    (direction: 'take' | 'give') =>
    (value: unknown, place: string): unknown => {
      cases ??= new Map(listCases());
      if (!isObjectValue(value)) return refuseValue(value, place, `an object for a case of ${name}`);
      const { tag } = value;
      const payload =
        cases.get(tag) ?? refuseValue(tag, `the tag of ${place}`, [...cases.keys()].map(describeValue).join(' or '));
      const converted: Record<string, unknown> = { tag };
      // The place is not lengthened at each level, which for a long list would take quadratic space.
      const inner = place.startsWith('a payload') ? place : `a payload in ${place}`;
      payload.forEach((type, i) => (converted[`_${i}`] = type[direction](value[`_${i}`] as never, inner)));
      return converted;
    };
  return { take: convert('take'), give: convert('give') };
}

/** Makes the values of a case with a payload. Cases of one name are told apart by its length. */
export function caseMaker(tagsByLength: Record<number, string>): (...payload: unknown[]) => object {
  return (...payload) => ({
    tag: tagsByLength[payload.length] ?? Object.values(tagsByLength)[0],
    ...Object.fromEntries(payload.map((value, i) => [`_${i}`, value])),
  });
}

/** Of `js.JsValue`, which holds any value as it is. */
export function dynamicType(wrap: (value: unknown) => unknown, unwrap: (value: unknown) => unknown): BorderType {
  return { take: wrap, give: unwrap };
}
