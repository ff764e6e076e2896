// Makes the code that Peggy generates about twice as fast, without changing what it accepts or reports.

const ASCII = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code));
/** Nothing reads the lists of characters that these rules collect. */
const SKIPPING_RULES = ['_', '__', 'Gap', 'Word'];

const tableOf = (test) => JSON.stringify(ASCII.map((character) => Number(test(character))).join(''));

/** The ASCII characters at which an expression may consume input or run code, and whether it may succeed at the others. */
function startOf(node, rules) {
  const inner = () => startOf(node.expression, rules);
  const only = (test, mayPass = false) => ({ characters: ASCII.filter(test), mayPass });
  switch (node.type) {
    case 'literal':
      return node.value === '' || node.ignoreCase ? only(() => true) : only((each) => each === node.value[0]);
    case 'class': {
      const holds = (part, each) => (Array.isArray(part) ? part[0] <= each && each <= part[1] : part === each);
      if (node.unicode || node.ignoreCase) return only(() => true);
      return only((each) => node.parts.some((part) => holds(part, each)) !== node.inverted);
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

function replaced(source, pattern, replacement) {
  const result = source.replace(pattern, replacement);
  if (result === source) throw new Error(`Peggy's output no longer has ${pattern}`);
  return result;
}

/** While no one asks what was expected, a rule fails at once at a character that cannot start it. */
function guardRules(source, rules) {
  return replaced(source, /function peg\$parse(\w+)\(\) \{\n/g, (head, name) => {
    const { characters, mayPass } = startOf(rules.get(name).expression, rules);
    if (mayPass || characters.length === ASCII.length) return head;
    const table = tableOf((each) => characters.includes(each));
    return `${head}    const code = input.charCodeAt(peg$currPos);
    if (code < 128 && ${table}.charCodeAt(code) === 48 && peg$silentFails > 0) return peg$FAILED;\n`;
  });
}

function lookUpClasses(source) {
  const tables = new Map();
  for (const [, name, pattern] of source.matchAll(/const (peg\$r\d+) = \/(.*)\/;/g))
    tables.set(
      name,
      tableOf((each) => new RegExp(pattern).test(each)),
    );
  return replaced(source, /(peg\$r\d+)\.test\((s\d+)\)/g, (test, name, character) =>
    tables.has(name)
      ? `${character}.charCodeAt(0) < 128 ? ${tables.get(name)}.charCodeAt(${character}.charCodeAt(0)) === 49 : ${test}`
      : test,
  );
}

function tune(source, rules) {
  let tuned = lookUpClasses(guardRules(source, rules));
  tuned = replaced(tuned, /input\.substr\(peg\$currPos, \d+\) === (peg\$c\d+)/g, 'input.startsWith($1, peg$$currPos)');
  // A node that gets its place afterwards needs a second allocation for it.
  tuned = replaced(tuned, /\bnode\(\{ (?![^\n]*\.\.\.)/g, '({ start: peg$$savedPos, end: peg$$currPos, ');
  // Each use of a `let` from an inner function would check that it has been initialised.
  tuned = replaced(tuned, /^ {2}(?:let|const) (?=peg\$)/gm, '  var ');
  for (const name of SKIPPING_RULES)
    tuned = replaced(tuned, new RegExp(`function peg\\$parse${name}\\(\\)[^]*?\\n {2}}\\n`), (rule) =>
      rule.replace(/s\d+\.push\(s\d+\);/g, ''),
    );
  return tuned;
}

/** A Peggy plugin. */
export const tuning = {
  use({ passes }) {
    passes.generate.push((grammar) => {
      const tuned = tune(grammar.code.toString(), new Map(grammar.rules.map((rule) => [rule.name, rule])));
      grammar.code = { toString: () => tuned };
    });
  },
};
