/**
 * The configurations that a nondeterministic machine reaches, numbered as they are found.
 *
 * A tape is the symbol under the head and a stack on either side. Equal stacks are one number, so a configuration
 * takes constant space, and one that comes up again is recognized.
 */
import { BLANK_CODE, type Action, type Table } from './table.js';
import { TupleIndex } from './tuple-index.js';

/** Blanks for ever or, on the left of a one-way tape, its end. */
const NOTHING = -1;
/** A configuration is its state and then, for each tape, these three. */
const LEFT_SIDE = 1;
const SCANNED = 2;
const RIGHT_SIDE = 3;

export class Configurations {
  private readonly stacks = new TupleIndex(2);
  private readonly seen: TupleIndex;
  /** For each configuration but the first: where it was first reached from, and how. */
  private readonly parents: number[] = [];
  private readonly taken: Action[] = [];
  private readonly runaways: Record<number, Set<number>>;
  // Scratch space.
  private readonly pair = new Int32Array(2);
  private readonly next: Int32Array;
  private readonly read: Int32Array;

  /** The start configuration is number 0. */
  constructor(
    private readonly table: Table,
    input: readonly number[],
    head: number,
  ) {
    const { tapes, leftEnd } = table;
    this.seen = new TupleIndex(1 + 3 * tapes);
    this.runaways = runawaysOf(table);
    this.read = new Int32Array(tapes);
    const next = Int32Array.from({ length: 1 + 3 * tapes }, (_, i) => (i % 3 === SCANNED ? BLANK_CODE : NOTHING));
    next[0] = table.start;
    next[SCANNED] = input[head] ?? BLANK_CODE;
    for (let i = 0; i < head; i++)
      next[LEFT_SIDE] = this.push(input[i] ?? BLANK_CODE, next[LEFT_SIDE], leftEnd === 'extend');
    for (let i = input.length - 1; i > head; i--) next[RIGHT_SIDE] = this.push(input[i], next[RIGHT_SIDE], true);
    this.next = next;
    this.seen.intern(next);
  }

  get size(): number {
    return this.seen.size;
  }

  stateOf(node: number): number {
    return this.seen.get(node, 0);
  }

  choices(node: number): readonly Action[] {
    for (let tape = 0; tape < this.table.tapes; tape++) this.read[tape] = this.seen.get(node, 3 * tape + SCANNED);
    return this.table.actionsFor(this.stateOf(node), this.read);
  }

  /** Whether it faces only blanks, and can do nothing but move on into them. */
  runsOff(node: number): boolean {
    const { seen, runaways } = this;
    const isLost = (side: number): boolean => seen.get(node, side) === NOTHING && runaways[side].has(seen.get(node, 0));
    return seen.get(node, SCANNED) === BLANK_CODE && (isLost(LEFT_SIDE) || isLost(RIGHT_SIDE));
  }

  /** The configuration that `action` makes of `node`. Nothing, if a head falls off. */
  follow(node: number, action: Action): number | undefined {
    const { seen, stacks, next } = this;
    const { tapes, leftEnd } = this.table;
    const { to, write, shift } = action;
    next[0] = to;
    for (let tape = 0; tape < tapes; tape++) {
      const at = 3 * tape;
      next[at + LEFT_SIDE] = seen.get(node, at + LEFT_SIDE);
      next[at + SCANNED] = write[tape];
      next[at + RIGHT_SIDE] = seen.get(node, at + RIGHT_SIDE);
      const atEnd = shift[tape] < 0 && next[at + LEFT_SIDE] === NOTHING && leftEnd !== 'extend';
      if (atEnd && leftEnd === 'reject') return undefined;
      if (atEnd || shift[tape] === 0) continue;
      const ahead = at + SCANNED + shift[tape];
      const behind = at + SCANNED - shift[tape];
      next[behind] = this.push(write[tape], next[behind], shift[tape] < 0 || leftEnd === 'extend');
      next[at + SCANNED] = next[ahead] === NOTHING ? BLANK_CODE : stacks.get(next[ahead], 0);
      if (next[ahead] !== NOTHING) next[ahead] = stacks.get(next[ahead], 1);
    }
    const reached = seen.intern(next);
    if (reached > this.parents.length) {
      this.parents.push(node);
      this.taken.push(action);
    }
    return reached;
  }

  /** The way by which `node` was first reached. */
  actionsTo(node: number): Action[] {
    const actions = [];
    for (let at = node; at > 0; at = this.parents[at - 1]) actions.push(this.taken[at - 1]);
    return actions.reverse();
  }

  private push(symbol: number, stack: number, endless: boolean): number {
    if (endless && stack === NOTHING && symbol === BLANK_CODE) return NOTHING;
    this.pair[0] = symbol;
    this.pair[1] = stack;
    return this.stacks.intern(this.pair);
  }
}

const knownRunaways = new WeakMap<Table, Record<number, Set<number>>>();

/** For each side of a lone tape: the states that, facing only blanks, can do nothing but move on that way for ever. */
function runawaysOf(table: Table): Record<number, Set<number>> {
  const towards = (shift: number): Set<number> => {
    const states = new Set(table.tapes > 1 || (shift < 0 && table.leftEnd !== 'extend') ? [] : table.states.keys());
    const goesOn = (action: Action): boolean => action.shift[0] === shift && states.has(action.to);
    for (let size = -1; size !== states.size;) {
      size = states.size;
      for (const state of states) {
        const actions = table.actionsFor(state, [BLANK_CODE]);
        if (actions.length === 0 || !actions.every(goesOn)) states.delete(state);
      }
    }
    return states;
  };
  const runaways = knownRunaways.get(table) ?? { [LEFT_SIDE]: towards(-1), [RIGHT_SIDE]: towards(1) };
  knownRunaways.set(table, runaways);
  return runaways;
}
