/** Reads an expression. Star binds tightest, then concatenation, then union. Open groups wait on a stack. */
import { DefinitionError, LimitError, option, quote, say } from '@stateproof/kernel';
import { faultAt, syntaxError } from './syntax-error.js';
import { tokenize, type Token } from './tokens.js';
import { node, type RegexNode } from './tree.js';

export type Plus = 'union' | 'repeat';

interface Group {
  readonly at: number;
  /** The union of the alternatives that are complete. */
  choices?: RegexNode;
  factors: RegexNode[];
}

export function parse(
  text: string,
  maxSize: number,
  plus?: Plus,
  declared?: readonly string[],
): { tree: RegexNode; alphabet: readonly string[] } {
  const tokens = tokenize(text, declared, maxSize);
  const alphabet = alphabetOfTokens(text, tokens, declared);
  plus ??= meaningOfPlus(text, tokens);
  const outer: Group[] = [];
  let group: Group = { at: 0, factors: [] };
  let written = 0; // What repeats have added, checked before they are written out.

  const checked = (size: number): void => {
    if (size > maxSize) throw new LimitError('The expression, written out,', 'maxSize', maxSize);
  };
  const close = (at: number): RegexNode => {
    if (group.factors.length === 0)
      throw syntaxError(text, at, 'an expression is missing here.', {
        code: 'missing',
        advice: ' For the empty word, write ε.',
      });
    const sequence = group.factors.reduce((left, right) => node.concat(left, right));
    const whole = group.choices ? node.union(group.choices, sequence) : sequence;
    checked(whole.size);
    return whole;
  };

  for (const token of tokens) {
    if (token.type === '(') {
      outer.push(group);
      group = { at: token.at, factors: [] };
    } else if (token.type === ')') {
      if (outer.length === 0) throw syntaxError(text, token.at, 'this ")" closes nothing.');
      const inner = close(token.at);
      group = outer.pop() as Group;
      group.factors.push(inner);
    } else if (token.type === '|' || (token.type === '+' && plus === 'union')) {
      group = { at: group.at, choices: close(token.at), factors: [] };
    } else if (token.type === 'repeat' || token.type === '+') {
      const { min, max } = token.type === 'repeat' ? token : { min: 1, max: Infinity };
      const operand = group.factors.pop();
      if (!operand)
        throw syntaxError(text, token.at, `there is nothing before this ${quote(text[token.at])} to repeat.`);
      const copies = max === Infinity ? min + 1 : max;
      written += operand.size * Math.max(0, copies - 1);
      checked(written);
      group.factors.push(repeat(operand, min, max));
    } else if (token.type === 'symbols') {
      const symbols = token.symbols.map((symbol) => node.symbol(symbol));
      group.factors.push(
        symbols.length === 0 ? node.empty() : symbols.reduce((left, right) => node.union(left, right)),
      );
    } else {
      group.factors.push(token.type === 'empty' ? node.empty() : node.epsilon());
    }
  }
  if (outer.length > 0) throw syntaxError(text, group.at, 'this "(" is never closed.');
  return { tree: close(text.trimEnd().length), alphabet };
}

/** r{2,} is rrr*, and r{1,3} is r(r(r|ε)|ε). */
function repeat(r: RegexNode, min: number, max: number): RegexNode {
  let result = max === Infinity ? node.star(r) : undefined;
  for (let i = min; i < max && max < Infinity; i++)
    result = node.union(result ? node.concat(r, result) : r, node.epsilon());
  let power = r;
  for (let n = min; n > 0; n = Math.floor(n / 2)) {
    if (n % 2 === 1) result = result ? node.concat(power, result) : power;
    power = node.concat(power, power);
  }
  return result ?? node.epsilon();
}

/** Textbooks disagree, so "+" is read without being told only where the text leaves no doubt. */
function meaningOfPlus(text: string, tokens: readonly Token[]): Plus {
  const startsOperand = (token?: Token): boolean => ['(', 'symbols', 'epsilon', 'empty'].includes(token?.type ?? '');
  const pluses = tokens.filter(({ type }) => type === '+');
  const repeats = tokens.some(({ type }, i) => type === '|' || (type === '+' && !startsOperand(tokens[i + 1])));
  if (repeats || pluses.length === 0) return 'repeat';
  const example =
    text.length <= 40 ? pluses.reduce((s, { at }) => `${s.slice(0, at)}|${s.slice(at + 1)}`, text).trim() : 'a|b';
  throw syntaxError(
    text,
    pluses[0].at,
    `"+" has two readings: union, as in ${example}, or repeat (one or more), as in aa*.`,
    {
      code: 'ambiguous',
      advice: say`\nWrite "|" for union, or say which you mean: ${option('plus', 'union')} or ${option('plus', 'repeat')}.`,
    },
  );
}

function alphabetOfTokens(text: string, tokens: readonly Token[], declared?: readonly string[]): readonly string[] {
  const firstUse = new Map<string, number>();
  for (const token of tokens) {
    for (const symbol of token.type === 'symbols' ? token.symbols : [])
      if (!firstUse.has(symbol)) firstUse.set(symbol, token.at);
  }
  if (!declared) return [...firstUse.keys()].sort();
  for (const symbol of declared) firstUse.delete(symbol);
  if (firstUse.size === 0) return declared;
  const faults = [...firstUse].slice(0, 100).map(([symbol, at]) => {
    const long = declared.find((candidate) => text.startsWith(candidate, at));
    const hint = long ? ` A long symbol goes in quotes: '${long}'.` : '';
    return faultAt(text, at, `${quote(symbol)} is not in the alphabet.`, { code: 'not-in-alphabet', advice: hint });
  });
  throw new DefinitionError('regular expression', faults);
}
