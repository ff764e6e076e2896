// Which characters can start each part of a Peggy grammar.
import type peggy from 'peggy';

export type Expression = peggy.ast.Expression | peggy.ast.Named;

/** The ASCII characters at which an expression may consume input or run code, and whether it may succeed at the others. */
export interface Start {
  characters: string[];
  mayPass: boolean;
}

/** A grammar's rules by name, which remember their starts. */
export type Rules = Map<string, peggy.ast.Rule & { start?: Start }>;

export const ASCII = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code));

/** A character class as a regular expression, for the `u` flag. */
export function patternOf({ parts, inverted }: peggy.ast.CharacterClass): string {
  const write = (part: (typeof parts)[number]): string => {
    if (Array.isArray(part)) return part.map(write).join('-');
    return typeof part === 'string' ? `\\u{${part.codePointAt(0)!.toString(16)}}` : `\\${part.value}`;
  };
  return `[${inverted ? '^' : ''}${parts.map(write).join('')}]`;
}

const only = (test: (character: string) => boolean, mayPass = false): Start => ({
  characters: ASCII.filter(test),
  mayPass,
});

export function startOf(node: Expression, rules: Rules): Start {
  switch (node.type) {
    case 'literal':
      return node.value === '' ? only(() => true) : only((each) => each === node.value[0]);
    case 'class': {
      const pattern = new RegExp(patternOf(node), 'u');
      return only((each) => pattern.test(each));
    }
    case 'rule_ref': {
      const rule = rules.get(node.name)!;
      return (rule.start ??= startOf(rule.expression, rules));
    }
    case 'choice': {
      const starts = node.alternatives.map((each) => startOf(each, rules));
      return only(
        (each) => starts.some(({ characters }) => characters.includes(each)),
        starts.some(({ mayPass }) => mayPass),
      );
    }
    case 'sequence': {
      const characters = new Set<string>();
      const mayPass = node.elements.every((element) => {
        const start = startOf(element, rules);
        for (const each of start.characters) characters.add(each);
        return start.mayPass && characters.size < ASCII.length;
      });
      return { characters: [...characters], mayPass };
    }
    case 'action': {
      const start = startOf(node.expression, rules);
      // An action has no effect but to refuse the input.
      return start.mayPass && /refuse|limitChain/.test(node.code) ? only(() => true) : start;
    }
    case 'named':
    case 'labeled':
    case 'text':
    case 'group':
    case 'one_or_more':
    case 'simple_and':
      return startOf(node.expression, rules);
    case 'optional':
    case 'zero_or_more':
    case 'simple_not':
      return { ...startOf(node.expression, rules), mayPass: true };
    case 'repeated': {
      const start = startOf(node.expression, rules);
      if (start.mayPass) return only(() => true);
      const least = node.min ?? node.max;
      return { ...start, mayPass: !(least.type === 'constant' && least.value > 0) };
    }
    case 'any':
    case 'library_ref':
    case 'semantic_and':
    case 'semantic_not':
      return only(() => true);
  }
}
