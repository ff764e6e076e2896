// What the printer keeps from one build of a watcher to the next. Comparing a statement is much quicker than printing it.
import type * as js from '../lower/js.ts';

const END = Symbol('end of a node or a list');

/** Tests the tree's field names and plain values in turn. A list of those is quicker to compare with than another tree. */
function everyToken(tree: unknown, test: (token: unknown) => boolean): boolean {
  if (typeof tree !== 'object' || tree === null) return test(tree);
  if (Array.isArray(tree)) {
    for (let i = 0; i < tree.length; i++) if (!everyToken(tree[i], test)) return false;
  } else {
    for (const key in tree) if (!test(key) || !everyToken(tree[key as keyof typeof tree], test)) return false;
  }
  return test(END);
}

function tokensOf(statement: js.Statement): unknown[] {
  const tokens: unknown[] = [];
  everyToken(statement, (token) => tokens.push(token) > 0);
  return tokens;
}

function hasTokens(statement: js.Statement, tokens: unknown[]): boolean {
  let next = 0;
  return everyToken(statement, (token) => token === tokens[next++]) && next === tokens.length;
}

function nameOf(statement: js.Statement): string {
  if (statement.type === 'VariableDeclaration') return (statement.declarations[0].id as js.Identifier).name;
  const isNamed = statement.type === 'FunctionDeclaration' || statement.type === 'ClassDeclaration';
  return isNamed ? statement.id!.name : statement.type;
}

export class PrintMemory {
  private last = new Map<string, { code: string; tokens: unknown[] }>();

  private wasEnclosed = false;

  /** `printEach` is given the statements that have changed. */
  print(body: js.Statement[], isEnclosed: boolean, printEach: (changed: js.Statement[]) => string[]): string[] {
    // What is enclosed in a function is indented.
    if (isEnclosed !== this.wasEnclosed) this.last.clear();
    this.wasEnclosed = isEnclosed;
    const kept = body.map((statement) => {
      const earlier = this.last.get(nameOf(statement));
      return earlier && hasTokens(statement, earlier.tokens) ? earlier : undefined;
    });
    const fresh = printEach(body.filter((_, i) => !kept[i]));
    let next = 0;
    const all = body.map((statement, i) => kept[i] ?? { tokens: tokensOf(statement), code: fresh[next++] });
    this.last = new Map(body.map((statement, i) => [nameOf(statement), all[i]]));
    return all.map(({ code }) => code);
  }
}
