// Which characters can start each part of a Peggy grammar.

export const ASCII = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code));

/** A character class as a regular expression, for the `u` flag. */
export function patternOf({ parts, inverted }) {
  const write = (part) => {
    if (Array.isArray(part)) return part.map(write).join('-');
    return typeof part === 'string' ? `\\u{${part.codePointAt(0).toString(16)}}` : `\\${part.value}`;
  };
  return `[${inverted ? '^' : ''}${parts.map(write).join('')}]`;
}

/** The ASCII characters at which an expression may consume input or run code, and whether it may succeed at the others. */
export function startOf(node, rules) {
  const inner = () => startOf(node.expression, rules);
  const only = (test, mayPass = false) => ({ characters: ASCII.filter(test), mayPass });
  switch (node.type) {
    case 'literal':
      return node.value === '' ? only(() => true) : only((each) => each === node.value[0]);
    case 'class': {
      const pattern = new RegExp(patternOf(node), 'u');
      return only((each) => pattern.test(each));
    }
    case 'rule_ref':
      return (rules.get(node.name).start ??= startOf(rules.get(node.name).expression, rules));
    case 'choice': {
      const starts = node.alternatives.map((each) => startOf(each, rules));
      return only(
        (each) => starts.some(({ characters }) => characters.includes(each)),
        starts.some(({ mayPass }) => mayPass),
      );
    }
    case 'sequence': {
      const characters = new Set();
      const mayPass = node.elements.every((element) => {
        const start = startOf(element, rules);
        for (const each of start.characters) characters.add(each);
        return start.mayPass && characters.size < ASCII.length;
      });
      return { characters: [...characters], mayPass };
    }
    case 'action': {
      const start = inner();
      // An action has no effect but to refuse the input.
      return start.mayPass && /refuse|limitChain/.test(node.code) ? only(() => true) : start;
    }
    case 'named':
    case 'labeled':
    case 'text':
    case 'group':
    case 'one_or_more':
    case 'simple_and':
      return inner();
    case 'optional':
    case 'zero_or_more':
    case 'simple_not':
      return { ...inner(), mayPass: true };
    case 'repeated': {
      const start = inner();
      if (start.mayPass) return only(() => true);
      return { ...start, mayPass: !((node.min ?? node.max).value > 0) };
    }
    default:
      return only(() => true);
  }
}
