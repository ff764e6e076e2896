// Finds the names that generated code refers to. Only the kinds of node that js.ts builds can occur.
import type * as js from './js.ts';

/** Adds every identifier that is read, assigned or called to `found`, if `isWanted` says so. */
export function collectReferences(root: js.Node, isWanted: (name: string) => boolean, found: Set<string>): Set<string> {
  const visitAll = (nodes: (js.Node | null)[]): void => {
    for (let i = 0; i < nodes.length; i++) visit(nodes[i]);
  };

  // The commonest kinds come first, since the engine compares them one by one.
  function visit(node: js.Node | null | undefined): void {
    if (!node) return;
    switch (node.type) {
      case 'Identifier':
        if (isWanted(node.name)) found.add(node.name);
        return;
      case 'MemberExpression':
      case 'OptionalMemberExpression':
        if (node.computed) visit(node.property);
        return visit(node.object);
      case 'CallExpression':
      case 'NewExpression':
      case 'OptionalCallExpression':
        visit(node.callee);
        return visitAll(node.arguments);
      case 'BinaryExpression':
      case 'LogicalExpression':
      case 'AssignmentExpression':
      case 'AssignmentPattern':
        visit(node.left);
        return visit(node.right);
      case 'NumericLiteral':
      case 'ThisExpression':
      case 'StringLiteral':
        return;
      case 'BlockStatement':
      case 'ClassBody':
        return visitAll(node.body);
      case 'ExpressionStatement':
        return visit(node.expression);
      case 'VariableDeclaration':
        return visit(node.declarations[0].init);
      case 'ReturnStatement':
      case 'ThrowStatement':
      case 'UnaryExpression':
      case 'UpdateExpression':
      case 'YieldExpression':
        return visit(node.argument);
      case 'IfStatement':
      case 'ConditionalExpression':
        visit(node.test);
        visit(node.consequent);
        return visit(node.alternate);
      case 'ClassMethod':
        visitAll(node.params);
        return visit(node.body);
      case 'FunctionDeclaration':
      case 'FunctionExpression':
      case 'ArrowFunctionExpression':
      case 'LabeledStatement':
      case 'CatchClause':
        return visit(node.body);
      case 'ForStatement':
        return visitAll([node.init ?? null, node.test ?? null, node.update ?? null, node.body]);
      case 'WhileStatement':
      case 'DoWhileStatement':
        visit(node.test);
        return visit(node.body);
      case 'TemplateLiteral':
        return visitAll(node.expressions);
      case 'ArrayExpression':
        return visitAll(node.elements);
      case 'ObjectExpression':
        return visitAll(node.properties);
      case 'ObjectProperty':
        return visit(node.value);
      case 'SwitchStatement':
        visit(node.discriminant);
        return visitAll(node.cases);
      case 'SwitchCase':
        visit(node.test);
        return visitAll(node.consequent);
      case 'TryStatement':
        return visitAll([node.block, node.handler ?? null, node.finalizer ?? null]);
      case 'ClassDeclaration':
        visit(node.superClass);
        return visit(node.body);
      case 'ExportNamedDeclaration':
        return visitAll(node.specifiers);
      case 'ExportSpecifier':
        return visit(node.local);
      case 'BooleanLiteral':
      case 'BigIntLiteral':
      case 'NullLiteral':
      case 'Super':
      case 'BreakStatement':
      case 'ContinueStatement':
      case 'ImportDeclaration':
        return;
      default:
        throw new Error(`cannot tell what a ${node.type} refers to`);
    }
  }

  visit(root);
  return found;
}
