/**
 * Earley's parser, on the grammar as it was written. O(n³) at worst, and O(n²) if the grammar is unambiguous.
 *
 * At each position it predicts the nonterminals that items wait for, scans the next symbol, and completes the calls
 * whose rules have ended. Three refinements keep it linear on ordinary grammars, and safe on any:
 * - a dot moves over a nullable nonterminal at once (Aycock and Horspool), which settles ε-rules;
 * - an item is dropped if the next symbol rules it out;
 * - a chain of completions that leaves no choice is crossed in one step (Leo), which settles right recursion.
 */
import type { Word } from '@stateproof/kernel';
import { Chart, ERASED, NONE, SCANNED } from './chart.js';
import { Crowds } from './crowds.js';
import { DONE, type DottedRules } from './dotted-rules.js';

/** The start symbol, predicted at position 0. */
const ROOT = 0;
/** From this many waiters on, a call's are kept as bit sets. Making them pays only in a word of this length. */
const CROWDED = 32;
const LONG_WORD = 120;

export class Earley {
  readonly chart = new Chart();
  /** After a run: how many symbols were read before the items ran out, and the item that completes the root there. */
  position = 0;
  root = NONE;
  /** The items of the last position begin here. */
  private begin = 0;
  private viable: Uint8Array = new Uint8Array(0);
  private crowds?: Crowds;
  private length = 0;
  /** By nonterminal: its latest call. */
  private readonly callOf: Int32Array;

  constructor(readonly rules: DottedRules) {
    this.callOf = new Int32Array(rules.nonterminalCount);
  }

  /** Whether the grammar derives `word`. If `open`, the word is taken for a prefix, and nothing is dropped at its end. */
  run(word: Word, maxStates: number, open = false): boolean {
    const { rules, chart, callOf } = this;
    const { after, isNullable, nonterminalCount } = rules;
    const scanned: number[] = [];
    chart.reset(maxStates);
    callOf.fill(NONE);
    this.crowds = undefined;
    this.length = word.length;

    const afterWord = open ? rules.any : rules.end;
    for (let position = 0, scans = 0; ; position++) {
      const code = position < word.length ? rules.terminal(word[position]) : afterWord;
      const { viable, predictions } = rules.filterFor(code < 0 ? rules.end : code);
      const firstCall = chart.calls;
      this.position = position;
      this.root = NONE;
      this.begin = chart.items;
      this.viable = viable;
      chart.startPosition();
      if (position === 0) this.predict(rules.start, predictions[rules.start]);
      for (let i = 0; i < scans; i++) this.advance(scanned[i], SCANNED);
      scans = 0;

      for (let item = this.begin; item < chart.items; item++) {
        const next = after[chart.dot[item]];
        if (next === DONE) this.complete(item);
        else if (next === code) scanned[scans++] = item;
        else if (next < nonterminalCount) {
          if (callOf[next] < firstCall) this.predict(next, predictions[next]);
          chart.nextWaiter[item] = chart.firstWaiter[callOf[next]];
          chart.firstWaiter[callOf[next]] = item;
          chart.waiting[callOf[next]]++;
          if (isNullable[next]) this.advance(item, ERASED);
        }
      }
      if (position === word.length) return position === 0 ? isNullable[rules.start] === 1 : this.root !== NONE;
      if (scans === 0) return false;
    }
  }

  /** After an open run: the terminals that could come next. */
  expected(): string[] {
    const { rules, chart } = this;
    const next = new Set(Array.from(chart.dot.subarray(this.begin, chart.items), (dot) => rules.after[dot]));
    return rules.symbols.filter((_, code) => code >= rules.nonterminalCount && next.has(code));
  }

  /** The only item that waits for `call`, if the call is the last thing that it waits for. */
  soleWaiter(call: number): number {
    const { chart } = this;
    const waiter = chart.firstWaiter[call];
    return call !== ROOT && chart.nextWaiter[waiter] === NONE && this.rules.after[chart.dot[waiter] + 1] === DONE
      ? waiter
      : NONE;
  }

  private predict(nonterminal: number, dots: Int32Array): void {
    const call = this.chart.addCall(this.position);
    this.callOf[nonterminal] = call;
    for (let i = 0; i < dots.length; i++) this.chart.addItem(dots[i], call, NONE, NONE);
  }

  private advance(item: number, child: number): void {
    const { chart } = this;
    const dot = chart.dot[item] + 1;
    const call = chart.call[item];
    if (!this.viable[dot]) return;
    if (this.rules.after[dot] === DONE) {
      if (chart.completedAt[call] === this.position) return;
      chart.completedAt[call] = this.position;
      chart.addItem(dot, call, item, child);
    } else if (child === SCANNED) chart.addItem(dot, call, item, child);
    else chart.addOnce(dot, call, item, child);
  }

  private complete(item: number): void {
    const { chart } = this;
    const call = chart.call[item];
    if (call === ROOT) this.root = item;
    if (this.soleWaiter(call) !== NONE) return this.advance(this.topOf(call), item);
    if (this.length >= LONG_WORD && chart.waiting[call] >= CROWDED) return this.completeCrowded(call, item);
    for (let waiter = chart.firstWaiter[call]; waiter !== NONE; waiter = chart.nextWaiter[waiter])
      this.advance(waiter, item);
  }

  private completeCrowded(call: number, item: number): void {
    this.crowds ??= new Crowds(this.chart, this.length);
    this.chart.spend(this.crowds.eachWaiter(call, this.position, (waiter) => this.advance(waiter, item)));
  }

  /** The last of the chain of sole waiters that begins at `call`. Every call on the way remembers it. */
  private topOf(call: number): number {
    const { chart } = this;
    let top = NONE;
    for (let at = call; ;) {
      const waiter = this.soleWaiter(at);
      if (waiter === NONE) break;
      top = chart.top[at] === NONE ? waiter : chart.top[at];
      if (chart.top[at] !== NONE) break;
      at = chart.call[waiter];
    }
    for (
      let at = call;
      chart.top[at] === NONE && this.soleWaiter(at) !== NONE;
      at = chart.call[chart.firstWaiter[at]]
    ) {
      chart.top[at] = top;
    }
    return top;
  }
}
