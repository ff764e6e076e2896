// The nodes of a body by what they do. Most rules and analyses concern a few kinds, and so need no walk of their own.
import { hasInvalid } from '../model/types.ts';
import type { Expr, ExprOf } from './nodes.ts';
import { someChild } from './traverse.ts';

/** Each list has parents first, and includes what closures hold. */
export interface Outline {
  nodes: Expr[];
  /** Those that name a declaration. */
  references: ExprOf<'call' | 'construct' | 'delegate' | 'enumValue' | 'field' | 'global'>[];
  declarations: ExprOf<'declare' | 'destructure'>[];
  closures: ExprOf<'lambda' | 'declareFunction'>[];
  /** Those that may see a value as of another type. */
  conversions: ExprOf<'upcast' | 'matches' | 'match'>[];
  hasError: boolean;
}

export function outlineOf(body: Expr): Outline {
  const outline: Outline = {
    nodes: [],
    references: [],
    declarations: [],
    closures: [],
    conversions: [],
    hasError: false,
  };
  const visit = (node: Expr): void => {
    outline.nodes.push(node);
    if (hasInvalid(node.type)) outline.hasError = true;
    switch (node.kind) {
      case 'local':
      case 'literal':
        return;
      case 'call':
      case 'field':
      case 'construct':
      case 'enumValue':
      case 'global':
      case 'delegate':
        outline.references.push(node);
        break;
      case 'declare':
      case 'destructure':
        outline.declarations.push(node);
        break;
      case 'lambda':
      case 'declareFunction':
        outline.closures.push(node);
        break;
      case 'upcast':
      case 'matches':
      case 'match':
        outline.conversions.push(node);
        break;
      case 'invalid':
        outline.hasError = true;
    }
    someChild(node, visit);
  };
  visit(body);
  return outline;
}
