// Every problem that cjts reports. A code never changes its meaning.
import { annotationMessages } from './messages/annotations.ts';
import { borderMessages } from './messages/border.ts';
import { cMessages } from './messages/c.ts';
import { callMessages } from './messages/calls.ts';
import { declarationMessages } from './messages/declarations.ts';
import { dialectMessages } from './messages/dialect.ts';
import { expressionMessages } from './messages/expressions.ts';
import { extensionMessages } from './messages/extensions.ts';
import { flowMessages } from './messages/flow.ts';
import { generalMessages } from './messages/general.ts';
import { inheritanceMessages } from './messages/inheritance.ts';
import { macroMessages } from './messages/macros.ts';
import { nameMessages } from './messages/names.ts';
import { projectMessages } from './messages/projects.ts';
import { quoteMessages } from './messages/quotes.ts';
import { syntaxMessages } from './messages/syntax.ts';
import { userMacroMessages } from './messages/user-macros.ts';

export const problems = {
  ...generalMessages,
  ...syntaxMessages,
  ...nameMessages,
  ...declarationMessages,
  ...annotationMessages,
  ...macroMessages,
  ...quoteMessages,
  ...userMacroMessages,
  ...inheritanceMessages,
  ...extensionMessages,
  ...expressionMessages,
  ...callMessages,
  ...flowMessages,
  ...dialectMessages,
  ...borderMessages,
  ...cMessages,
  ...projectMessages,
};
