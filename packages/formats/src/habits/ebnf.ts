/**
 * Writes out EBNF as plain rules. A choice in brackets is multiplied out, so a(b|c) is ab | ac. A repetition gets a
 * nonterminal of its own: x* is R, with R → xR | ε.
 */
import { freshName } from '@stateproof/kernel';
import type { Draft } from './draft.js';
import type { Habit } from './habit.js';
import { namesIn, respelt, spelt, type Token } from './rules.js';

/** Alternatives, each in the strict syntax. */
type Choice = string[];

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };
/** A choice that would make more alternatives than this gets a nonterminal too. */
const MOST_ALTERNATIVES = 32;
const DEEPEST = 50;

export const ebnf: Habit = {
  name: 'EBNF',
  example: ['S -> (a|b)a?', 'S -> aa | a | ba | b'],
  note: (found) => `Read as EBNF, and not as symbols: ${found}.`,
  rewrite(draft) {
    // In the standard notation, [x] is an option and {x} a repetition. Elsewhere they may only group.
    const isStandard = /::=|['"]/.test(draft.text.replace(/(?<=\p{L})'/gu, '')) || /\([^()]*\|/.test(draft.text);
    return (isStandard ? [true] : [true, false]).map((prefersStandard) =>
      new Expansion(draft, prefersStandard).result(),
    );
  },
};

class Expansion {
  private readonly taken: Set<string>;
  private readonly added: string[] = [];
  private readonly found = new Set<string>();
  private tokens: Token[] = [];
  private at = 0;
  private left = '';

  constructor(
    private readonly draft: Draft,
    private readonly prefersStandard: boolean,
  ) {
    this.taken = new Set([...namesIn(draft).map((name) => name.replace(/^<|>$/g, '')), ...draft.alphabet]);
  }

  result(): Draft {
    const text = respelt(this.draft, (tokens, left) => {
      this.tokens = withRepeatedGroups(tokens);
      this.at = 0;
      this.left = left;
      return printed(this.choice(undefined, 0));
    });
    if (text === undefined || this.found.size === 0) return this.draft;
    return this.draft.with([text, ...this.added].join('\n'), ...this.found);
  }

  private sign(offset = 0): string | undefined {
    const token = this.tokens.at(this.at + offset);
    return token?.type === 'sign' ? token.text : undefined;
  }

  /** Alternatives, up to `closer`. In brackets, a comma separates them too. */
  private choice(closer: string | undefined, depth: number): Choice {
    const all: Choice = [];
    let row: Choice = [''];
    while (this.at < this.tokens.length && (closer === undefined || this.sign() !== closer)) {
      if (this.sign() === '|' || (closer && this.sign() === ',')) {
        all.push(...row);
        row = [''];
        this.at++;
      } else {
        const factor = this.repeated(this.atom(depth));
        const fitting = row.length * factor.length > MOST_ALTERNATIVES ? this.named(() => factor) : factor;
        row = row.flatMap((before) => fitting.map((after) => `${before} ${after}`.trim()));
      }
    }
    return [...all, ...row];
  }

  private atom(depth: number): Choice {
    const opener = this.sign() ?? '';
    const start = this.at++;
    const end = depth < DEEPEST ? this.closerOf(start) : undefined;
    if (end === undefined) return this.single(this.tokens[start]);
    const inside = this.tokens.slice(start + 1, end);
    const inner = this.choice(CLOSERS[opener], depth + 1);
    this.at++;
    const isRepeated = this.postfix() !== undefined;
    // In E -> (E), brackets that group nothing were meant as symbols.
    if (opener === '(' && inner.length === 1 && !isRepeated && this.mayBeSymbols(start, end))
      return [`'(' ${inner[0]} ')'`];
    this.found.add(`${opener} ${CLOSERS[opener]}`);

    const isSet = inside.some(({ type, text }) => type === 'sign' && text === ',');
    const isClass =
      opener === '[' && inside.length > 1 && inside.every(({ type, isAttached }) => type === 'symbol' && isAttached);
    if (isClass && !this.prefersStandard) return inside.map(spelt);
    if (opener === '(' || isSet || isRepeated || (inner.length > 1 && !this.prefersStandard)) return inner;
    return opener === '[' ? [...inner, ''] : this.star(inner);
  }

  private single(token: Token): Choice {
    if (token.text !== 'Σ' || token.type !== 'stray') return [spelt(token)];
    this.found.add('Σ');
    return this.draft.alphabet.map((text) => spelt({ type: 'symbol', text }));
  }

  private mayBeSymbols(start: number, end: number): boolean {
    if (this.draft.alphabet.includes('(')) return false;
    const hasOperators = this.draft.alphabet.some((symbol) => /[^\p{L}\p{N}#$]/u.test(symbol));
    const isEdge = (token?: Token): boolean => !token || token.text === '|';
    const isLoneName = end === start + 2 && this.tokens[start + 1].type === 'name';
    return hasOperators || (isLoneName && isEdge(this.tokens[start - 1]) && isEdge(this.tokens[end + 1]));
  }

  /** Where the bracket at `start` closes, if it is one and does. */
  private closerOf(start: number): number | undefined {
    const open: string[] = [];
    for (let i = start; i < this.tokens.length; i++) {
      const { type, text } = this.tokens[i];
      if (type === 'sign' && Object.hasOwn(CLOSERS, text)) open.push(CLOSERS[text]);
      else if (type === 'sign' && ')]}'.includes(text) && open.pop() !== text) return undefined;
      if (open.length === 0) return i > start ? i : undefined;
    }
    return undefined;
  }

  /** The operator that comes next, if one does. With a space on each side, it stands between two things. */
  private postfix(): string | undefined {
    const sign = this.sign()?.replace('∗', '*').replace('⁺', '+');
    const own = this.tokens.at(this.at);
    const next = this.tokens.at(this.at + 1);
    const isInfix = !own?.isAttached && next !== undefined && this.sign(1) === undefined;
    return sign && '*+?'.includes(sign) && !isInfix ? sign : undefined;
  }

  private repeated(operand: Choice): Choice {
    let result = operand;
    for (let operator = this.postfix(); operator; operator = this.postfix()) {
      this.at++;
      this.found.add(operator);
      const once = result;
      if (operator === '?') result = [...once, ''];
      else if (operator === '*') result = this.star(once);
      else result = this.named((self) => [...once.map((body) => `${body} ${self}`), ...once]);
    }
    return result;
  }

  private star(once: Choice): Choice {
    return this.named((self) => [...once.map((body) => `${body} ${self}`), '']);
  }

  private named(bodies: (self: string) => Choice): Choice {
    const name = freshName(`${this.left}_`, this.taken.add(`${this.left}_`));
    this.taken.add(name);
    const self = spelt({ type: 'name', text: name });
    this.added.push(`${self} -> ${printed(bodies(self))}`);
    return [self];
  }
}

/** Even where ( and ) are symbols, a pair of them round several things and before an operator is a group. */
function withRepeatedGroups(given: readonly Token[]): Token[] {
  const tokens = [...given];
  const open: number[] = [];
  given.forEach(({ type, text }, i) => {
    if (type === 'symbol' && text === '(') open.push(i);
    const start = type === 'symbol' && text === ')' ? open.pop() : undefined;
    const next = given.at(i + 1);
    if (start === undefined || i - start < 3 || next?.type !== 'sign' || !'*+?'.includes(next.text)) return;
    for (const at of given[start].isQuoted || given[i].isQuoted ? [] : [start, i])
      tokens[at] = { ...given[at], type: 'sign' };
  });
  return tokens;
}

const printed = (choice: Choice): string => choice.map((body) => body || 'ε').join(' | ');
