/** Tells which rules led from one frame to the next, to light them up. */
import { aboutKind, type Value, type Word } from '@stateproof/kernel';
import type { Arrow, Rule } from '../src/labels.js';
import { lab, type Configuration, type Frame } from './playback.js';

const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

export const liveIn = ({ main, branches }: Frame): readonly Configuration[] => branches ?? (main ? [main] : []);

/** Of a kind whose runs are only replayed, nothing is known but the states. */
export function arrowsBetween(
  m: Value,
  arrows: readonly Arrow[],
  word: Word,
  before: Frame | undefined,
  after: Frame,
  isReplayed: boolean,
): Arrow[] {
  const [froms, tos] = [before ?? {}, after].map((frame) => (frame.main ? [frame.main] : liveIn(frame).slice(0, 50)));
  // A frame that is only a set of states is closed under ε-rules, so those lead from it to itself.
  const isSet = !after.main && tos.every(({ stack, tape }) => !stack && !tape);
  return arrows.filter(({ rule, from: source, to: target }) =>
    (isSet && rule[1] === '' ? tos : froms).some(
      (from) =>
        from.state === source &&
        tos.some((to) => to.state === target && (isReplayed || leads(m, rule, word, from, to))),
    ),
  );
}

/** Each tape as what lies before the head and what lies from it on, without the blanks at its ends. */
function sidesOf({ tape = [], head = 0, tapes = [tape], heads = [head] }: Configuration, blank?: string): Word[][] {
  return tapes.map((cells, i) =>
    [cells.slice(0, heads[i]).reverse(), cells.slice(heads[i])].map((side) =>
      side.slice(0, side.findLastIndex((x) => x !== blank) + 1),
    ),
  );
}

function leads(m: Value & { blank?: string }, rule: Rule, word: Word, from: Configuration, to: Configuration): boolean {
  if (from.tape) {
    const { state, tape, head = 0, tapes = [tape], heads = [head] } = from;
    const next = aboutKind(lab, m.kind).steps?.after(m, rule as never, { state, word, tapes, heads });
    return next !== undefined && same(sidesOf(next, m.blank), sidesOf(to, m.blank));
  }
  if (rule[1] !== word.slice(from.position, to.position).join('')) return false;
  const pop = rule[2] as Word;
  const push = rule[4] as Word;
  const { stack } = from;
  return !stack || (same(pop, stack.slice(0, pop.length)) && same([...push, ...stack.slice(pop.length)], to.stack));
}
