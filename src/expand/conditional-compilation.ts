import { problems } from '../diagnostics/catalogue.ts';
import type { Finding } from '../diagnostics/diagnostic.ts';
import type { Span } from '../diagnostics/source.ts';
import type { Annotation, Expr, File, Head } from '../syntax/ast.ts';
import type { ParsedFile } from '../syntax/parse.ts';

/** The values of the variables that `@When` tests. */
export type Conditions = Record<string, string | boolean>;

export const builtInConditions: Conditions = {
  os: 'Linux',
  arch: 'x86_64',
  env: 'gnu',
  backend: 'cjnative',
  cjc_version: '1.2.0',
  debug: false,
  test: false,
};

interface ConditionSettings {
  cfg?: Record<string, string>;
  debug?: boolean;
  test?: boolean;
}

export function conditionsOf({ cfg, debug = false, test }: ConditionSettings, isTestOutput = false): Conditions {
  return { ...builtInConditions, ...cfg, debug, test: test ?? isTestOutput };
}

const allowedValues: Record<string, RegExp> = {
  os: /^(Windows|Linux|macOS|iOS)$/,
  arch: /^(x86_64|aarch64|arm)$/,
  env: /^(ohos|gnu|simulator|android|)$/,
  backend: /^(cjnative|cjvm)$/,
  cjc_version: /^\d\d?\.\d\d?\.\d\d?$/,
};

const comparisons: Record<string, (a: string, b: string) => boolean> = {
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};

const paddedVersion = (version: string): string => version.replace(/\d+/g, (part) => part.padStart(2, '0'));
export const isWhen = (annotation: Annotation): boolean => annotation.name.text === 'When';

/** Drops the imports and declarations whose `@When` does not hold. */
export function applyConditions(file: ParsedFile, conditions: Conditions, findings: Finding[]): ParsedFile {
  if (!file.source.text.includes('@When')) return file;

  function refuse(span: Span, reason: string): boolean {
    findings.push({ source: file.source, span, problem: problems.invalidCondition(reason) });
    return true;
  }

  function compare(operator: string, left: Expr, right: Expr): boolean {
    if (left.kind !== 'name' || right.kind !== 'string') return refuse(left, 'compare a variable with a string');
    const name = left.name.text;
    const value = conditions[name];
    if (value === undefined) return refuse(left, `'${name}' has no value; give it one with --cfg, or in cfg.toml`);
    if (typeof value !== 'string') return refuse(left, `'${name}' is not a variable with a string value`);
    if (allowedValues[name]?.test(right.value) === false) return refuse(right, `'${name}' never has this value`);
    if (name === 'cjc_version') return comparisons[operator](paddedVersion(value), paddedVersion(right.value));
    if (operator !== '==' && operator !== '!=') return refuse(left, `'${name}' takes only '==' and '!='`);
    return comparisons[operator](value, right.value);
  }

  function holds(expr: Expr): boolean {
    if (expr.kind === 'paren') return holds(expr.inner);
    if (expr.kind === 'unary' && expr.operator === '!') return !holds(expr.operand);
    if (expr.kind === 'name') {
      const value = conditions[expr.name.text];
      return typeof value === 'boolean' ? value : refuse(expr, "only 'debug' and 'test' can stand alone");
    }
    if (expr.kind !== 'binary') return refuse(expr, 'this is not a condition');
    if (expr.operator in comparisons) return compare(expr.operator, expr.left, expr.right);
    const sides = [holds(expr.left), holds(expr.right)];
    if (expr.operator === '&&') return sides.every(Boolean);
    return expr.operator === '||' ? sides.some(Boolean) : refuse(expr, `'${expr.operator}' is not allowed`);
  }

  function isKept(node: Partial<Head> | null): boolean {
    const [when, second] = node?.annotations?.filter(isWhen) ?? [];
    if (!when) return true;
    if (second) return refuse(second, 'join the two with &&');
    return when.args?.length === 1 ? holds(when.args[0].value) : refuse(when, 'write one condition in the brackets');
  }

  function prune(node: unknown): unknown {
    if (Array.isArray(node)) return node.filter(isKept).map(prune);
    if (typeof node !== 'object' || node === null) return node;
    return Object.fromEntries(Object.entries(node).map(([key, child]) => [key, prune(child)]));
  }

  const onPackage = file.tree.package?.annotations.find(isWhen);
  if (onPackage) refuse(onPackage, 'a package declaration cannot be conditional');
  return { source: file.source, tree: prune(file.tree) as File };
}
