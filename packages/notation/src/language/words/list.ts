/** The words of a language, shortest first. For each length, the pattern proposes words, and the search has the last say. */
import { words as machineWords } from '@stateproof/finite';
import { Linear, withArithmetic } from '@stateproof/grammar';
import { contractsOf, limitOf, wholeNumber, type Limits, type Word } from '@stateproof/kernel';
import { Budget } from '@stateproof/kernel/internal';
import { isLanguage, scopeOf, type Scope, type SetLanguage } from '../language.js';
import { boundOf, powersIn } from '../linear.js';
import { modestMachineOf } from '../regular/sets.js';
import { isClosed, repeated, spelling, wordOf } from '../search/evaluate.js';
import { apply } from '../search/membership.js';
import { rangeOf } from '../search/ranges.js';
import type { Pattern, WordSet } from '../tree.js';

type Options = Limits & { readonly maxLength?: number };
type Spend = (work: number) => void;

/** After this many lengths with no word, arithmetic is asked for the next. */
const GAP = 4;

/** It throws a `LimitError` where it can neither find the next word nor tell that there is none. */
export function* words(x: SetLanguage, options?: Options): Generator<Word, void, undefined> {
  const scope = scopeOf(x);
  const m = modestMachineOf(scope);
  if (m) return yield* machineWords(m, options);
  const longest = wholeNumber('maxLength', options?.maxLength ?? 2 ** 50);
  const budget = Budget.of('The search for the next word', 'maxStates', limitOf('maxStates', options));
  const spend: Spend = (work) => budget.spend(work);
  for (let length = 0, gap = 0; length <= longest; length++) {
    if (gap === GAP) length = nextLength(x, length) ?? length;
    if (length > longest) return;
    const found = new Map<string, Word | undefined>();
    spend(1 + length / 4);
    for (const word of candidates(scope.tree, scope, length, spend)) {
      const key = JSON.stringify(word);
      if (found.has(key)) continue;
      spend(4 + length / 4);
      const verdict = apply(x, word);
      if (verdict === 'unknown') spend(Infinity);
      found.set(key, verdict === 'accept' ? word : undefined);
    }
    const members = [...found.values()].filter((word) => word !== undefined);
    // The budget is for the search from one word to the next.
    if (members.length > 0) budget.spent = 0;
    gap = members.length > 0 ? 0 : gap + 1;
    yield* members.sort((u, v) => {
      const i = u.findIndex((symbol, at) => symbol !== v[at]);
      return x.alphabet.indexOf(u[i]) - x.alphabet.indexOf(v[i]);
    });
  }
}

export const isEmpty = (x: SetLanguage, limits?: Limits): boolean =>
  (nextLength(x, 0) ?? words(x, limits).next().value?.length ?? Infinity) === Infinity;

/** The least length from this one on that a word has, or Infinity. Nothing, if arithmetic cannot tell. */
function nextLength(x: SetLanguage, from: number): number | undefined {
  const scope = scopeOf(x);
  return withArithmetic((z) => {
    const powers = boundOf(scope.tree, scope)?.map((word) => ({ word, exponent: z.variable() }));
    if (!powers) return undefined;
    const length = Linear.sum(powers.map(({ word, exponent }) => exponent.times(word.length)));
    return z.least(z.and(powersIn(scope.registry, x, z)(powers), z.atLeast(length, from)), [length])?.[0] ?? Infinity;
  });
}

/** All the set's words of this length, and perhaps others. */
function* candidates(set: WordSet, scope: Scope, length: number, spend: Spend): Generator<Word, void, undefined> {
  const named = set.type === 'named' ? scope.where[set.name] : undefined;
  if (set.type === 'builder') yield* instances(set.pattern, scope, length, spend);
  else if (isLanguage(named)) yield* candidates(scopeOf(named).tree, scopeOf(named), length, spend);
  else if (named && contractsOf(scope.registry).can('words', named)) {
    for (const word of contractsOf(scope.registry).words(named, { maxLength: length })) {
      spend(1);
      if (word.length === length) yield word;
    }
  } else if (set.type === 'union' || set.type === 'intersect' || set.type === 'difference') {
    const isSecondSparse = set.type === 'intersect' && boundOf(set.second, scope) !== undefined;
    if (!isSecondSparse) yield* candidates(set.first, scope, length, spend);
    if (isSecondSparse || set.type === 'union') yield* candidates(set.second, scope, length, spend);
  } else yield* allWords(scope.alphabet, length);
}

function* allWords(symbols: Word, length: number): Generator<Word, void, undefined> {
  for (const digits = Array<number>(length).fill(0); symbols.length > 0 || length === 0;) {
    yield digits.map((digit) => symbols[digit]);
    const last = digits.findLastIndex((digit) => digit < symbols.length - 1);
    if (last < 0) return;
    digits.fill(0, last + 1)[last]++;
  }
}

function instances(pattern: Pattern, scope: Scope, length: number, spend: Spend): Generator<Word, void, undefined> {
  const values = new Map<string, Word | bigint>();
  const at = { scope, values };
  function* from(i: number, written: Word): Generator<Word, void, undefined> {
    spend(1);
    const piece = pattern.at(i);
    const room = length - written.length;
    if (!piece && room === 0) yield written;
    if (!piece || room < 0) return;
    const unit = piece.type === 'power' && isClosed(piece.base, values) ? wordOf(piece.base, at) : undefined;
    if (piece.type === 'power' && unit?.length && rangeOf(piece.exponent, at)[0] > room) return;
    if (isClosed(piece, values)) {
      const part = spelling(piece, at);
      if (part) yield* from(i + 1, [...written, ...part]);
      return;
    }
    if (unit?.length === 0) return yield* from(i + 1, written);
    const own = piece.type === 'power' ? unit && piece.exponent : piece;
    const name = own && 'name' in own ? own.name : undefined;
    for (let size = i === pattern.length - 1 ? room : 0; size <= room; size++) {
      if (unit && size % unit.length !== 0) continue;
      for (const part of unit ? [repeated(unit, size / unit.length)] : allWords(scope.symbols, size)) {
        if (name) values.set(name, unit ? BigInt(size / unit.length) : part);
        yield* from(i + 1, [...written, ...part]);
      }
    }
    if (name) values.delete(name);
  }
  return from(0, []);
}
