/** Tells which rules led from one frame to the next, to light them up. */
import type { Word } from '@stateproof/kernel';
import type { Arrow, Rule } from '../src/labels.js';
import type { Configuration, Frame } from './playback.js';

const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

export const liveIn = ({ main, branches }: Frame): readonly Configuration[] => branches ?? (main ? [main] : []);

/** Of a kind whose runs are only replayed, nothing is known but the states. */
export function arrowsBetween(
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
        from.state === source && tos.some((to) => to.state === target && (isReplayed || leads(rule, word, from, to))),
    ),
  );
}

function leads(rule: Rule, word: Word, from: Configuration, to: Configuration): boolean {
  if (from.tape) {
    const { tapes = [from.tape], heads = [from.head ?? 0] } = from;
    const [before, now, head] = [tapes[0], to.tape ?? [], to.head ?? 0];
    const shift = { L: 1, R: -1, S: 0 }[String([rule[4]].flat()[0])] ?? 0;
    const wrote = [
      now[head + shift],
      heads[0] === 0 && now.length === before.length && shift > 0 && now[head],
    ].includes([rule[3]].flat()[0] as string);
    return (
      wrote &&
      same(
        [rule[1]].flat(),
        tapes.map((tape, i) => tape[heads[i]]),
      )
    );
  }
  if (rule[1] !== word.slice(from.position, to.position).join('')) return false;
  const [pop, push, { stack }] = [rule[2] as Word, rule[4] as Word, from];
  return !stack || (same(pop, stack.slice(0, pop.length)) && same([...push, ...stack.slice(pop.length)], to.stack));
}
