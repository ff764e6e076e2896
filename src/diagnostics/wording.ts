import type { Problem, Severity, WarningGroup } from './diagnostic.ts';
import type { Source, Span } from './source.ts';

/** Something that has a declaration to point at. */
export interface Place {
  file: { source: Source };
  span: Span;
}

export type Wording = Omit<Problem, 'code' | 'severity' | 'group'>;

/** An entry of the catalogue: call it for a problem; `summary` is its line in the docs. */
export interface Entry<Args extends unknown[]> {
  (...args: Args): Problem;
  code: string;
  severity: Severity;
  group?: WarningGroup;
  summary: string;
}

function define(kind: Pick<Problem, 'severity' | 'group'>) {
  return <Args extends unknown[]>(
    code: string,
    summary: string,
    word: (...args: Args) => string | Wording,
  ): Entry<Args> => {
    const create = (...args: Args): Problem => {
      const wording = word(...args);
      return { code, ...kind, ...(typeof wording === 'string' ? { message: wording } : wording) };
    };
    return Object.assign(create, { code, ...kind, summary });
  };
}

export const error = define({ severity: 'error' });
export const warning = define({ severity: 'warning', group: 'semantics' });
export const unusedWarning = define({ severity: 'warning', group: 'unused' });
export const deprecationWarning = define({ severity: 'warning', group: 'deprecated' });
export const dialectWarning = define({ severity: 'warning', group: 'dialect' });

export function pointAt({ file, span }: Place, message = 'declared here'): Problem['related'] {
  return { source: file.source, span, message };
}

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;
export const quoted = (names: string[]): string => names.map((name) => `'${name}'`).join(', ');
export const didYouMean = (name: string | undefined): string | undefined => name && `did you mean '${name}'?`;
export const withArticle = (noun: string): string => `${/^[aeiou]/.test(noun) ? 'an' : 'a'} ${noun}`;
