import { StateproofError } from '@stateproof/kernel';
import { liveRules, symbolsOf, type LeftEnd, type TuringMachine } from '../kinds.js';

/** Symbols are numbered from the blank. The code after the last marks a cell that the head has never been on. */
export const BLANK_CODE = 0;

const MOST_CELLS = 2 ** 26;
const MOST_SYMBOLS = 2 ** 16 - 1;
const SHIFTS = { L: -1, S: 0, R: 1 };

/** A rule on integers, with one entry for each tape. */
export interface Action {
  readonly to: number;
  readonly write: readonly number[];
  readonly shift: readonly number[];
}

const NO_ACTIONS: readonly Action[] = [];

const made = new WeakMap<TuringMachine, Table>();

/** A machine on integers. */
export class Table {
  readonly states: readonly string[];
  readonly symbols: readonly string[];
  readonly codes: ReadonlyMap<string, number>;
  readonly unvisited: number;
  readonly tapes: number;
  readonly leftEnd: LeftEnd;
  readonly start: number;
  readonly isFinal: Uint8Array;
  readonly isAccepting: Uint8Array;
  readonly isDeterministic: boolean;
  /** A trie: the state is a node, and each tape's symbol leads from node n to `children.get(n · width + symbol)`. */
  private readonly children = new Map<number, number>();
  private readonly actions: (Action[] | undefined)[] = [];
  private dense?: Int32Array;

  private constructor(m: TuringMachine) {
    this.states = m.states;
    this.symbols = symbolsOf(m);
    this.codes = new Map(this.symbols.map((symbol, i) => [symbol, i]));
    this.unvisited = this.symbols.length;
    if (this.unvisited > MOST_SYMBOLS || m.states.length * this.unvisited > MOST_CELLS) {
      throw new StateproofError(
        `The machine is too large: the limits are ${MOST_SYMBOLS} symbols, and ${MOST_CELLS} for states × symbols.`,
      );
    }
    this.tapes = m.kind === 'mttm' ? m.tapes : 1;
    this.leftEnd = m.leftEnd;
    const numbers = new Map(m.states.map((state, i) => [state, i]));
    const [number, code] = [numbers, this.codes].map((map) => (name: string) => map.get(name) as number);
    this.start = number(m.start);
    [this.isFinal, this.isAccepting] = [m.finals, m.accept ?? m.finals].map((states) => {
      const flags = new Uint8Array(m.states.length);
      for (const state of states) flags[number(state)] = 1;
      return flags;
    });

    this.actions.length = m.states.length;
    for (const [from, read, to, write, move] of liveRules(m)) {
      const node = read.reduce((parent, symbol) => {
        const edge = parent * this.unvisited + code(symbol);
        if (!this.children.has(edge)) this.children.set(edge, this.actions.push(undefined) - 1);
        return this.children.get(edge) as number;
      }, number(from));
      this.actions[node] ??= [];
      this.actions[node].push({
        to: number(to),
        write: write.map(code),
        shift: move.map((way) => SHIFTS[way]),
      });
    }
    this.isDeterministic = this.actions.every((choices) => !choices || choices.length === 1);
  }

  static of(m: TuringMachine): Table {
    if (!made.has(m)) made.set(m, new Table(m));
    return made.get(m) as Table;
  }

  actionsFor(state: number, read: ArrayLike<number>): readonly Action[] {
    let node: number | undefined = state;
    for (let tape = 0; tape < this.tapes && node !== undefined; tape++)
      node = this.children.get(node * this.unvisited + read[tape]);
    return (node !== undefined && this.actions[node]) || NO_ACTIONS;
  }

  /** The length of a state's row in `rows`. */
  get rowLength(): number {
    return 3 * (this.unvisited + 1);
  }

  /** For one deterministic tape: at `row + 3 · symbol`, the next state's row (or -1), the symbol to write, and the shift. */
  get rows(): Int32Array {
    if (this.dense) return this.dense;
    const rows = new Int32Array(this.states.length * this.rowLength).fill(-1);
    this.dense = rows;
    for (const [edge, node] of this.children) {
      const [{ to, write, shift }] = this.actions[node] as Action[];
      rows.set(
        [to * this.rowLength, write[0], shift[0]],
        Math.floor(edge / this.unvisited) * this.rowLength + 3 * (edge % this.unvisited),
      );
    }
    return rows;
  }
}
