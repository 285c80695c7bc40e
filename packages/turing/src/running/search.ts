/**
 * Runs a nondeterministic machine: breadth-first, so that a branch that loops cannot hide one that accepts.
 *
 * A tape is the symbol under the head and a stack on either side. Equal stacks are one number, so a configuration
 * takes constant space, and one that comes up again is recognized and dropped. A step is one rule tried.
 */
import type { Ending } from './machine-state.js';
import { BLANK_CODE, type Action, type Table } from './table.js';
import { TupleIndex } from './tuple-index.js';

/** Blanks for ever or, on the left of a one-way tape, its end. */
const NOTHING = -1;
/** A configuration is its state and then, for each tape, these three. */
const [LEFT_SIDE, SCANNED, RIGHT_SIDE] = [1, 2, 3];

export interface Branch {
  readonly ending: Ending;
  /** The way to an accepting configuration; or else to the last one seen, if undecided; or else to one that halts. */
  readonly actions: readonly Action[];
}

export function search(table: Table, input: readonly number[], head: number, maxSteps: number): Branch {
  const { tapes, leftEnd } = table;
  const stacks = new TupleIndex(2);
  const pair = new Int32Array(2);
  const push = (symbol: number, stack: number, endless: boolean): number => {
    if (endless && stack === NOTHING && symbol === BLANK_CODE) return NOTHING;
    pair[0] = symbol;
    pair[1] = stack;
    return stacks.intern(pair);
  };

  const seen = new TupleIndex(1 + 3 * tapes);
  const next = Int32Array.from({ length: 1 + 3 * tapes }, (_, i) => (i % 3 === SCANNED ? BLANK_CODE : NOTHING));
  next[0] = table.start;
  next[SCANNED] = input[head] ?? BLANK_CODE;
  for (let i = 0; i < head; i++) next[LEFT_SIDE] = push(input[i] ?? BLANK_CODE, next[LEFT_SIDE], leftEnd === 'extend');
  for (let i = input.length - 1; i > head; i--) next[RIGHT_SIDE] = push(input[i], next[RIGHT_SIDE], true);
  seen.intern(next);

  const [parents, taken]: [number[], Action[]] = [[], []];
  const branchTo = (node: number, ending: Ending): Branch => {
    const actions = [];
    for (; node > 0; node = parents[node - 1]) actions.push(taken[node - 1]);
    return { ending, actions: actions.reverse() };
  };

  /** Puts into `next` what `action` makes of `node`. Returns false if a head falls off. */
  const follow = (node: number, { to, write, shift }: Action): boolean => {
    next[0] = to;
    for (let tape = 0, at = 0; tape < tapes; tape++, at += 3) {
      next[at + LEFT_SIDE] = seen.get(node, at + LEFT_SIDE);
      next[at + SCANNED] = write[tape];
      next[at + RIGHT_SIDE] = seen.get(node, at + RIGHT_SIDE);
      const atEnd = shift[tape] < 0 && next[at + LEFT_SIDE] === NOTHING && leftEnd !== 'extend';
      if (atEnd && leftEnd === 'reject') return false;
      if (atEnd || shift[tape] === 0) continue;
      const [ahead, behind] = [at + SCANNED + shift[tape], at + SCANNED - shift[tape]];
      next[behind] = push(write[tape], next[behind], shift[tape] < 0 || leftEnd === 'extend');
      next[at + SCANNED] = next[ahead] === NOTHING ? BLANK_CODE : stacks.get(next[ahead], 0);
      if (next[ahead] !== NOTHING) next[ahead] = stacks.get(next[ahead], 1);
    }
    return true;
  };

  const runaways = runawaysOf(table);
  const read = new Int32Array(tapes);
  const first: Partial<Record<Ending, number>> = {};
  if (table.isAccepting[table.start]) return branchTo(0, 'final');
  for (let node = 0, steps = 0; node < seen.size; node++) {
    const state = seen.get(node, 0);
    for (let tape = 0; tape < tapes; tape++) read[tape] = seen.get(node, 3 * tape + SCANNED);
    const isLost = (side: number): boolean => seen.get(node, side) === NOTHING && runaways[side].has(state);
    if (read[0] === BLANK_CODE && (isLost(LEFT_SIDE) || isLost(RIGHT_SIDE))) {
      first['runs off'] ??= node;
      continue;
    }
    const actions = table.actionsFor(state, read);
    if (actions.length === 0) first[table.isFinal[state] ? 'final' : 'stuck'] ??= node;
    for (const action of actions) {
      if (++steps > maxSteps) return branchTo(seen.size - 1, 'budget');
      if (!follow(node, action)) first['fell off'] ??= node;
      else if (seen.intern(next) > parents.length) {
        parents.push(node);
        taken.push(action);
        if (table.isAccepting[action.to]) return branchTo(parents.length, 'final');
      }
    }
  }
  const ending = (['final', 'stuck', 'fell off', 'runs off'] as const).find((kind) => first[kind] !== undefined);
  return ending ? branchTo(first[ending] as number, ending) : branchTo(seen.size - 1, 'repeats');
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
