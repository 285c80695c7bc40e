/** Reads conditions. From the tightest, they are joined by `not`, `and`, `or` and the comma. */
import {
  comparing,
  negation,
  number,
  operation,
  type Condition,
  type Link,
  type Pattern,
  type Term,
  type WordSet,
} from '../tree.js';
import type { Cursor } from './cursor.js';
import { doubtArticle, doubtCongruence, doubtMixedJoints } from './doubts.js';
import { refuseEnglish } from './letters.js';
import { pattern, term } from './patterns.js';

const SIGNS = ['=', '≠', '<', '≤', '>', '≥'] as const;

/** `set` reads what follows ∈. */
export function condition(c: Cursor, set: () => WordSet): Condition {
  const listOf = <T>(read: () => T, takesJoint: () => boolean): T[] => {
    const parts = [read()];
    while (takesJoint()) parts.push(read());
    return parts;
  };
  const negated = (): Condition => (c.takes('not') ? negation(c.nested(negated)) : atom());
  const bracketed = (): Condition => {
    c.expect('(');
    return c.inside(')', () => condition(c, set));
  };
  const ended = (read: () => Condition) => (): Condition => {
    const found = read();
    refuseEnglish(c);
    if (c.peek().type !== 'end' && !['}', ')', ',', 'and', 'or'].some((sign) => c.sees(sign)))
      c.expected('"and", "or", a comma or the closing brace');
    return found;
  };
  const atom = (): Condition =>
    c.firstOf(...[() => aboutNumbers(c), () => aboutWords(c, set), ...(c.sees('(') ? [bracketed] : [])].map(ended));
  const conjuncts = (): Condition[] => listOf(negated, () => c.takes('and'));
  const disjunction = (): Condition => {
    const rows = listOf(conjuncts, () => c.takes('or'));
    doubtMixedJoints(c, rows);
    return rows.length === 1 ? allOf(rows[0]) : { type: 'or', parts: rows.map(allOf) };
  };
  return allOf(listOf(disjunction, () => c.takes(',', 'and') || c.takes(',')));
}

/** One subject, or a list of letters as in "i, j ≥ 0". */
function subjects<T>(c: Cursor, read: () => T): T[] {
  const found = [];
  while (c.peek().type === 'letter' && c.peek(1).text === ',' && c.peek(2).type === 'letter') {
    found.push(read());
    c.next();
  }
  return [...found, read()];
}

const allOf = (parts: Condition[]): Condition => (parts.length === 1 ? parts[0] : { type: 'and', parts });

function aboutNumbers(c: Cursor): Condition {
  let lefts: Term[] = subjects(c, () => term(c));
  if (c.takes('∈', 'ℕ') || (!c.setting.names?.has('N') && c.takes('∈', 'N')))
    return allOf(lefts.map((left) => comparing(left, '≥', number(0))));
  if (c.takes('is')) {
    const isNegated = c.takes('not');
    const property = c.takesOneOf(['even', 'odd', 'prime']) ?? c.expected('"even", "odd" or "prime"');
    const claimOf = (operand: Term): Condition =>
      property === 'prime'
        ? { type: 'prime', operand, isNegated: false }
        : comparing(operation(operand, 'mod', number(2)), '=', number(property === 'odd' ? 1 : 0));
    return allOf(lefts.map(claimOf).map((claim) => (isNegated ? negation(claim) : claim)));
  }
  const parts: Condition[] = [];
  if (c.takes('≡')) return congruence(c, lefts, '=', term(c));
  for (let sign = c.takesOneOf(SIGNS); sign; sign = c.takesOneOf(SIGNS)) {
    const right = term(c);
    if (sign === '=' || sign === '≠') {
      if (c.sees('(', 'mod') && parts.length === 0) return congruence(c, lefts, sign, right);
      if (
        right.type === 'operation' &&
        right.operator === 'mod' &&
        right.left.type === 'constant' &&
        right.right.type === 'constant'
      )
        c.fail(
          'this could be a congruence, or one number. Write "n mod 3 = 1", or "n ≡ 1 (mod 3)".',
          'ambiguous',
          c.index - 1,
        );
      doubtCongruence(c, lefts[0], sign, right);
    }
    for (const left of lefts) parts.push(comparing(left, sign, right));
    lefts = [right];
  }
  return parts.length > 0 ? allOf(parts) : c.expected('a comparison, such as = or ≤');
}

/** The modulus follows in brackets, or ends the right side. */
function congruence(c: Cursor, lefts: readonly Term[], sign: '=' | '≠', given: Term): Condition {
  let right: Term = given;
  let modulus: Term | undefined = c.takes('(', 'mod') ? c.inside(')', () => term(c)) : undefined;
  if (!modulus && given.type === 'operation' && given.operator === 'mod') {
    right = given.left;
    modulus = given.right;
  }
  const remainderOf = (left: Term): Term =>
    operation(operation(left, '-', right), 'mod', modulus ?? c.expected('"(mod"'));
  return allOf(lefts.map((left) => comparing(remainderOf(left), sign, number(0))));
}

function aboutWords(c: Cursor, readSet: () => WordSet): Condition {
  const lefts: Pattern[] = subjects(c, () => pattern(c));
  const isOutside = c.takes('∉') || c.takes('not', '∈') || c.takes('is', 'not', '∈');
  if (isOutside || c.takes('∈') || c.takes('is', '∈')) {
    const set = readSet();
    return allOf(lefts.map((base) => ({ type: 'in', base, set, isNegated: isOutside })));
  }
  const isUnequal = c.takes('≠');
  const isNegated = isUnequal || c.takes('does', 'not');
  const link = isUnequal ? '=' : linkOf(c);
  const start = c.index;
  const right = pattern(c);
  doubtArticle(c, link, start, right);
  return allOf(lefts.map((left) => ({ type: 'match', link, left, right, isNegated })));
}

function linkOf(c: Cursor): Link {
  if (c.takes('=')) return '=';
  if (c.takesOneOf(['contains', 'contain'])) return 'contains';
  if (['starts', 'start', 'begins'].some((verb) => c.takes(verb, 'with'))) return 'starts with';
  if (['ends', 'end'].some((verb) => c.takes(verb, 'with'))) return 'ends with';
  return c.expected('=, ≠, ∈, ∉, "contains", "starts with" or "ends with"');
}
