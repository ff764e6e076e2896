// Functions where they cross the border, in either direction.
import { enterCangjie, leaveCangjie } from './errors.ts';
import { giveValue, isObjectValue, refuseValue, type BorderType } from './values.ts';

export type AnyFunction = (...args: unknown[]) => unknown;

/** Named parameters come last, and make one options object. One that is `optional` has a default. */
export type BorderParameter = [name: string, type: BorderType, mode?: 'named' | 'optional'];

export type Overload = [params: BorderParameter[], result: BorderType, code: AnyFunction];

const positionalCount = (params: BorderParameter[]): number => params.filter(([, , mode]) => !mode).length;

function argumentTaker(title: string, params: BorderParameter[]): (args: unknown[]) => unknown[] {
  const count = positionalCount(params);
  const places = params.map(([name]) =>
    `parameter ${name} of ${title}`.replace(/^parameter (\D\S*)/, "parameter '$1'"),
  );
  const optionNames = params.slice(count).map(([name]) => name);
  return (args) => {
    const options = (count < params.length ? args[count] : undefined) ?? Object.create(null);
    if (!isObjectValue(options)) return refuseValue(options, `the options of ${title}`, 'an object');
    const stray = Object.keys(options).find((key) => !optionNames.includes(key));
    if (stray !== undefined) throw new TypeError(`${title} has no option '${stray}'; it has ${optionNames.join(', ')}`);
    return params.map(([name, type, mode], i) => {
      // An option called `toString` is not the one that every object inherits.
      const value = !mode
        ? args[i]
        : name in Object.prototype && !Object.hasOwn(options, name)
          ? undefined
          : options[name];
      // To Cangjie code, null is an argument that was left out.
      return mode === 'optional' && value === undefined ? null : type.take(value, places[i]);
    });
  };
}

/** Runs the first overload that accepts the arguments. `receiver` goes before them as it is. */
export function overloadCaller(
  title: string,
  overloads: Overload[],
): (args: unknown[], ...receiver: unknown[]) => unknown {
  const place = `the result of ${title}`;
  const choices = overloads.map(([params, result, code]) => {
    const least = positionalCount(params);
    return { take: argumentTaker(title, params), result, code, least, most: Math.min(least + 1, params.length) };
  });
  return (args, ...receiver) => {
    const fitting =
      choices.length === 1 ? choices : choices.filter(({ least, most }) => args.length >= least && args.length <= most);
    const refusals: Error[] = [];
    for (const { take, result, code } of fitting) {
      let taken: unknown[];
      try {
        taken = take(args);
      } catch (error) {
        if (fitting.length === 1) throw error;
        refusals.push(error as Error);
        continue;
      }
      return giveValue(
        result,
        enterCangjie(() => code(...receiver, ...taken)),
        place,
      );
    }
    const reasons = refusals.map(({ message }) => message).join('; ') || `none takes ${args.length} of them`;
    throw new TypeError(`no overload of ${title} accepts these arguments: ${reasons}`);
  };
}

export function exportFunction(name: string, overloads: Overload[]): AnyFunction {
  const call = overloadCaller(name, overloads);
  return Object.defineProperty((...args: unknown[]) => call(args), 'name', { value: name });
}

export function importFunction(title: string, [params, result, code]: Overload): AnyFunction {
  const count = positionalCount(params);
  const places = params.map(([name]) => `argument ${name} of ${title}`);
  const place = `the result of ${title}`;
  return (...values) =>
    leaveCangjie(() => {
      const args = params.map(([, type], i) => giveValue(type, values[i], places[i]));
      if (count < params.length)
        args.push(Object.fromEntries(args.splice(count).map((value, i) => [params[count + i][0], value])));
      return result.take(code(...args), place);
    });
}

/** A function has one counterpart, so that a listener can be removed again, and returns as itself. */
export function functionType(types: BorderType[], result: BorderType): BorderType {
  const params = types.map((type, i): BorderParameter => [String(i + 1), type]);
  const taken = new WeakMap<AnyFunction, AnyFunction>();
  const given = new WeakMap<AnyFunction, AnyFunction>();
  const pair = (js: AnyFunction, cangjie: AnyFunction): void => {
    taken.set(js, cangjie);
    given.set(cangjie, js);
  };
  return {
    take(value, place) {
      if (typeof value !== 'function') return refuseValue(value, place, 'a function');
      const code = value as AnyFunction;
      if (!taken.has(code)) pair(code, importFunction(place, [params, result, code]));
      return taken.get(code);
    },
    give(code: AnyFunction, place) {
      if (!given.has(code)) pair(exportFunction(place, [[params, result, code]]), code);
      return given.get(code);
    },
  };
}
