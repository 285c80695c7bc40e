/** The runs of a machine on a word, against which a student's is held. The machine's family says what a step is. */
import {
  quote,
  quoteWord,
  StateproofError,
  type Configuration,
  type Core,
  type Value,
  type Word,
} from '@stateproof/kernel';
import { stepperOf, type Stepper } from '@stateproof/testing';
import type { Mark } from '../mark.js';
import type { Claim, Runner, Tape } from './configurations.js';
import { setDifference } from './state-set.js';
import { after, closure, type Automaton } from './subset-steps.js';
import { refuted, unreadable } from './written-sort.js';

/** A configuration, and what the step into it read. */
interface Move {
  readonly to: Configuration;
  readonly reads: Word;
}

const SEARCHED = 5000;

const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

export class Runs {
  readonly m: Runner;
  private readonly stepper: Stepper;

  constructor(
    registry: Core,
    m: Value,
    readonly word: Word,
    readonly isAccepted: boolean,
  ) {
    const stepper = stepperOf(registry, m);
    if (!stepper) throw new StateproofError(`a value of kind ${m.kind} has no run that can be written out.`);
    this.stepper = stepper;
    this.m = stepper.m;
  }

  /** Whether there is a run to ask for. A machine may reject a word by never halting. */
  canEnd(): boolean {
    if (this.isAccepted) return true;
    const seen = new Map([['', this.stepper.start(this.word)]]);
    for (const configuration of seen.values()) {
      if (this.isEnd(configuration)) return true;
      if (seen.size > SEARCHED) break;
      for (const { to } of this.movesFrom(configuration)) seen.set(JSON.stringify(to), to);
    }
    return false;
  }

  judge(claims: readonly (Claim | StateproofError)[]): Mark {
    if (claims.length === 0) return unreadable('The file has no configuration.');
    if (claims[0] instanceof StateproofError) return unreadable(claims[0].message);
    if (claims.some((claim) => 'states' in claim)) return this.judgeSets(claims);

    // States alone do not say how much an NFA has read, so several configurations may fit a claim.
    let live: Configuration[] = [];
    for (const [step, claim] of claims.entries()) {
      if (claim instanceof StateproofError) return refuted(`step ${step}: ${claim.message}`, true);
      const moves =
        step === 0 ? [{ to: this.stepper.start(this.word), reads: [] }] : live.flatMap((from) => this.movesFrom(from));
      if (step > 0) moves.push(...this.undrawnMoves(live).filter((move) => !this.wrongPart(claim, move)));
      const faults = moves.map((move) => this.wrongPart(claim, move));
      const fitting = moves.filter((_, i) => faults[i] === undefined).map(({ to }) => to);
      if (fitting.length === 0 && step === 0)
        return refuted(`The run does not start with ${claim.text}: the ${faults[0]} is wrong.`);
      if (fitting.length === 0)
        return refuted(`step ${step}: ${whyNot(this.described(claims[step - 1] as Claim, live), claim, faults)}`);
      live = [...new Map(fitting.map((to) => [JSON.stringify(to), to])).values()];
    }

    if (live.some((last) => (this.isAccepted ? this.accepts(last) : this.isEnd(last)))) return this.proved();
    const last = `${(claims[claims.length - 1] as Claim).text}${claims.length > 1 ? `, after step ${claims.length - 1}` : ''}`;
    if (live.some((end) => this.movesFrom(end).length > 0))
      return refuted(`The run stops too soon: a rule still applies to ${last}.`);
    return refuted(
      `Each step follows a rule, but the run ends without accepting, in ${last}. Another run accepts the word.`,
    );
  }

  /** An NFA's run may be written as the set of all the states that it can be in, after each symbol. */
  private judgeSets(claims: readonly (Claim | StateproofError)[]): Mark {
    const m = this.m as Automaton;
    const { word } = this;
    let expected = closure(m, [m.start]);
    for (const [step, claim] of claims.entries()) {
      if (claim instanceof StateproofError) return refuted(`step ${step}: ${claim.message}`, true);
      if (step > word.length) return refuted(`step ${step}: the word has been read by then.`);
      if (step > 0) expected = after(m, expected, word[step - 1]);
      if (claim.reads && !same(claim.reads, word.slice(step - 1, step)))
        return refuted(`step ${step}: the symbol that is read is wrong.`);
      const fault = setDifference(claim.states ?? [claim.state as string], expected);
      if (fault) return refuted(`${step === 0 ? 'the first set' : `step ${step}`}: ${fault}.`);
    }
    const next = word.at(claims.length - 1);
    if (next === undefined || after(m, expected, next).length === 0) return this.proved();
    return refuted(`The run stops too soon: ${quote(next)} is still to be read after step ${claims.length - 1}.`);
  }

  /** A state alone does not show which symbol is next, on which the step depends. */
  private described({ text, unread, tapes }: Claim, live: readonly Configuration[]): string {
    const [position, ...others] = new Set(live.map(({ word }) => word.length));
    if (unread || tapes || others.length > 0) return text;
    return `${text} (${position < this.word.length ? `with ${quote(this.word[position])} next` : 'with the word read'})`;
  }

  private proved(): Mark {
    const on = quoteWord(this.word, this.m.alphabet);
    return {
      status: 'proved',
      message: this.isAccepted ? `This run accepts ${on}.` : `This is a whole run on ${on}, which no run accepts.`,
    };
  }

  private movesFrom(from: Configuration): Move[] {
    const moves = this.stepper
      .successors(from)
      .map(({ next }) => ({ to: next, reads: next.word.slice(from.word.length) }));
    return moves.filter(({ reads }) => reads.every((symbol, i) => symbol === this.word[from.word.length + i]));
  }

  /** In Sipser's diagrams, a missing rule leads to the state that rejects, and moves right. Others leave the head where it is. */
  private undrawnMoves(live: readonly Configuration[]): Move[] {
    const { finals = [], accept = finals, blank } = this.m;
    const rejecting = finals.filter((state) => !accept.includes(state));
    const stuck = live.filter((from) => !finals.includes(from.state) && this.movesFrom(from).length === 0);
    return stuck.flatMap((from) => {
      const { tapes, heads } = from;
      if (!tapes || !heads || blank === undefined) return [];
      const moved = { ...from, tapes: tapes.map((cells) => [...cells, blank]), heads: heads.map((head) => head + 1) };
      return rejecting.flatMap((state) => [moved, from].map((to) => ({ to: { ...to, state }, reads: [] })));
    });
  }

  private accepts(last: Configuration): boolean {
    return last.word.length === this.word.length && this.stepper.isAccepting(last);
  }

  /** No rule applies or, if there is no tape, the word has been read. */
  private isEnd(last: Configuration): boolean {
    return this.movesFrom(last).length === 0 || (!last.tapes && last.word.length === this.word.length);
  }

  /** The first part of the claim that is not true of the move. */
  private wrongPart(claim: Claim, { to, reads }: Move): string | undefined {
    const differs = (said: Word | undefined, actual?: Word): boolean => said !== undefined && !same(said, actual);
    if (claim.state !== to.state) return 'state';
    if (differs(claim.reads, reads)) return 'symbol that is read';
    if (differs(claim.unread, this.word.slice(to.word.length))) return 'unread input';
    if (differs(claim.read, to.word)) return 'input that has been read';
    if (differs(claim.stack, to.stack)) return 'stack';
    if (!claim.tapes) return undefined;

    const { tapes = [], heads = [] } = to;
    const actual = tapes.map((cells, i) => ({ left: cells.slice(0, heads[i]), right: cells.slice(heads[i]) }));
    const isWritten = (symbol: string): boolean => symbol !== this.m.blank;
    const fromFirst = (cells: Word): Word => (cells.some(isWritten) ? cells.slice(cells.findIndex(isWritten)) : []);
    const toLast = (cells: Word): Word => cells.slice(0, cells.findLastIndex(isWritten) + 1);
    const contents = ({ left, right }: Tape): Word => toLast(fromFirst([...left, ...right]));
    const sides = ({ left, right }: Tape): Word[] => [fromFirst(left), toLast(right)];
    if (!same(claim.tapes.map(contents), actual.map(contents))) return 'tape';
    return same(claim.tapes.map(sides), actual.map(sides)) ? undefined : 'place of the head';
  }
}

/** `faults` has, for each move that could be made, the part in which it differs from the claim. */
function whyNot(from: string, { text, state }: Claim, faults: readonly (string | undefined)[]): string {
  if (faults.length === 0) return `no rule applies to ${from}, so the run ends there.`;
  const part = faults.findLast((fault) => fault !== 'state');
  const why =
    part === undefined
      ? `None that applies there leads to ${state}`
      : `One leads to ${state}, but the ${part} is wrong`;
  return `no rule takes ${from} to ${text}. ${why}.`;
}
