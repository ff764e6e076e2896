// Every problem that cjts reports. A code never changes its meaning.
import { callMessages } from './messages/calls.ts';
import { expressionMessages } from './messages/expressions.ts';
import { generalMessages } from './messages/general.ts';
import { nameMessages } from './messages/names.ts';

export const problems = { ...generalMessages, ...nameMessages, ...expressionMessages, ...callMessages };
