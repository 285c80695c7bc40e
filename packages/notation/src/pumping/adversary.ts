/** Plays the adversary in one case of a proof, on words that are written out. */
import {
  LimitError,
  printWord,
  quote,
  StateproofError,
  UndecidedError,
  type Core,
  type Value,
  type Word,
} from '@stateproof/kernel';
import { repeated } from '../language/search/evaluate.js';
import type { Formula, Parts, ProofCheck, Pumps } from './proof.js';
import { partsOf, type Cuts } from './splits.js';

export type Subject = Value | ((word: Word) => boolean);

export interface Refutation {
  readonly failure: NonNullable<ProofCheck['failure']>;
  readonly message: string;
}

/** The longest word that is run. */
export const LONGEST = 12_000;

export class Adversary {
  /** What it may still spend, in symbols that are run. At 0, it throws a `LimitError`. */
  work = 0;
  private readonly verdicts = new Map<string, boolean>();

  constructor(
    private readonly registry: Core,
    private readonly language: Subject,
    private readonly maxSteps?: number,
  ) {}

  private has(word: Word): boolean {
    const key = JSON.stringify(word);
    const isKnown = this.verdicts.has(key);
    // A parser's work grows faster than the word.
    const cost = isKnown
      ? 4 + word.length / 8
      : 20 +
        word.length *
          (typeof this.language === 'function' || this.language.kind === 'language' ? 1 : 1 + word.length / 200);
    if ((this.work -= cost) < 0 || word.length > LONGEST) throw new LimitError('The test', 'maxSize', LONGEST);
    if (!isKnown) this.verdicts.set(key, this.ask(word));
    return this.verdicts.get(key) as boolean;
  }

  private ask(word: Word): boolean {
    if (typeof this.language === 'function') {
      const answer: unknown = this.language([...word]);
      if (typeof answer === 'boolean') return answer;
      throw new StateproofError(
        `A predicate must return true or false, but on ${this.shown(word)} it returned ${quote(answer)}.`,
      );
    }
    const verdict = this.registry.apply(this.language, word, { maxSteps: this.maxSteps });
    if (verdict === 'unknown')
      throw new UndecidedError(`whether ${this.shown(word)} is in L is not known within the budget.`);
    return verdict === 'accept';
  }

  /** A long word is written with powers. */
  private shown(word: Word): string {
    if (word.length <= 24) return printWord(word);
    const starts = word.flatMap((symbol, i) => (symbol === word[i - 1] ? [] : i));
    const runs = starts.map((at, i) => [word[at], (starts[i + 1] ?? word.length) - at] as const);
    if (runs.length > 12) return `${printWord(word.slice(0, 24))}… (${word.length} symbols)`;
    return runs.map(([symbol, n]) => (n === 1 ? symbol : n < 10 ? `${symbol}^${n}` : `${symbol}^(${n})`)).join(' ');
  }

  fool(prefix: Formula, suffix: Formula, i: number, j: number): Refutation | undefined {
    const refuted = (why: string): Refutation => ({ failure: { i, j }, message: `For i = ${i} and j = ${j}, ${why}` });
    const u = prefix.at(i);
    const v = prefix.at(j);
    const z = suffix.at(i, j);
    if (!u || !v || !z)
      return refuted(`the ${z ? 'prefix' : 'suffix'} is no word: an exponent is negative, or no whole number.`);
    const first = u.concat(z);
    const second = v.concat(z);
    const isIn = this.has(first);
    if (isIn !== this.has(second)) return undefined;
    const both = isIn
      ? `both ${this.shown(first)} and ${this.shown(second)} are`
      : `neither ${this.shown(first)} nor ${this.shown(second)} is`;
    return refuted(`the suffix ${this.shown(z)} does not tell ${this.shown(u)} from ${this.shown(v)}: ${both} in L.`);
  }

  pump(formula: Formula, pumps: Pumps, p: number, cutsFor: (word: Word) => Iterable<Cuts>): Refutation | undefined {
    const word = formula.at(p);
    const refuted = (why: string, parts?: Parts): Refutation => ({
      failure: { p, ...(word && { word }), ...(parts && { parts }) },
      message: `For p = ${p}, ${why}`,
    });
    if (!word) return refuted('there is no word: an exponent is negative, or no whole number.');
    if (word.length < p) return refuted(`the word ${this.shown(word)} is shorter than p.`);
    if (!this.has(word)) return refuted(`the word ${this.shown(word)} is not in L.`);
    for (const cuts of cutsFor(word)) {
      const parts = partsOf(word, cuts);
      const names = Object.keys(parts);
      const pieces = Object.values(parts);
      const pumped = (n: bigint): Word =>
        ([] as string[]).concat(...pieces.map((piece, i) => (i % 2 === 1 ? repeated(piece, n) : piece)));
      const times = pumps.at(p, parts);
      if (!times.every((n) => this.has(pumped(n)))) continue;
      const outcomes = times.map(
        (n) =>
          `Pumping ${['down', 'once, which changes nothing,', 'twice'][Number(n)] ?? `${n} times`} gives ${this.shown(pumped(n))}, which is in L.`,
      );
      const split = names.map((name, i) => `${name} = ${this.shown(pieces[i])}`).join(', ');
      return refuted(
        `split ${split}. ${outcomes.join(' ') || 'The pump is then negative, or no whole number.'}`,
        parts,
      );
    }
    return undefined;
  }
}
