/** Writes an expression with only the parentheses that it needs. The text reads back under any options. */
import { isPlain } from './tokens.js';
import type { RegexNode } from './tree.js';

const BINDING = { union: 0, concat: 1, star: 2, symbol: 3, epsilon: 3, empty: 3 };

export function printTree(root: RegexNode): string {
  const text: string[] = [];
  const pending: (RegexNode | string)[] = [root];
  const push = (part: RegexNode, parent: RegexNode): number =>
    BINDING[part.type] < BINDING[parent.type] ? pending.push(')', part, '(') : pending.push(part);

  for (let next = pending.pop(); next; next = pending.pop()) {
    if (typeof next === 'string') text.push(next);
    else if (next.type === 'empty') text.push('∅');
    else if (next.type === 'epsilon') text.push('ε');
    else if (next.type === 'symbol') text.push(printSymbol(next.symbol));
    else if (next.type === 'star') {
      pending.push('*');
      push(next.inner, next);
    } else {
      push(next.right, next);
      if (next.type === 'union') pending.push('|');
      push(next.left, next);
    }
  }
  return text.join('');
}

/** Marks and halves of surrogate pairs are quoted, because they would join the character before them. */
function printSymbol(symbol: string): string {
  return /^[^\p{M}\p{Cs}]$/u.test(symbol) && isPlain(symbol) ? symbol : `'${symbol.replace(/['\\]/g, '\\$&')}'`;
}
