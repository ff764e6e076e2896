// What `@Deprecated` says of a declaration.
import { problems } from '../diagnostics/catalogue.ts';
import type { Problem } from '../diagnostics/diagnostic.ts';
import type * as ast from './ast.ts';

interface Deprecation {
  message?: string;
  since?: string;
  strict: boolean;
}

export const labelOf = ({ label }: ast.Argument): string => label?.text ?? 'message';

export function deprecationOf(head: ast.Head): Deprecation | undefined {
  const annotation = head.annotations.find(({ name }) => name.text === 'Deprecated');
  if (!annotation) return undefined;
  const [message, since, strict] = ['message', 'since', 'strict'].map(
    (label) => annotation.args?.find((arg) => labelOf(arg) === label)?.value,
  );
  return {
    message: message?.kind === 'string' ? message.value : undefined,
    since: since?.kind === 'string' ? since.value : undefined,
    strict: strict?.kind === 'bool' && strict.value,
  };
}

/** Code that is itself deprecated, at least as strictly, may use what it likes. */
export function deprecatedUse(name: string, used: ast.Head, users: ast.Head[]): Problem | undefined {
  const deprecation = deprecationOf(used);
  if (!deprecation) return undefined;
  const { strict, since, message } = deprecation;
  if (users.map(deprecationOf).some((own) => own && (own.strict || !strict))) return undefined;
  return (strict ? problems.strictlyDeprecated : problems.deprecated)(name, since, message);
}
