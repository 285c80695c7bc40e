/** Sets of states, as people name them: {q0, q1}, q0q1, q01, 0,1 or ∅. */
import { Sheet } from '@stateproof/formats';
import { StateproofError, type Word } from '@stateproof/kernel';

const EMPTY =
  /^[{[(]? ?(?:[∅ØøΦφϕ⌀]|(?:q_?)?(?:empty(?:[ _-]?set)?|dead|trap|sink|phi|null|none)(?:[ _-]?state)?|q_?[∅Øø]|-) ?[}\])]?$/i;

/** The set's states, in the order of `states`, or else an error that says why it is no set. */
export function setReader(states: Word, sheet = new Sheet('', states)): (name: string) => Word | StateproofError {
  const gaps = '{}[]()<>,;+_|∪&/.-';
  const numbered = states.flatMap((state) => (/^\d+$/.test(state) ? [[`q${state}`, state] as const] : []));
  const whole = sheet.spelling(states, numbered, gaps);
  // Where all states are one letter and an index, the letter may be written once, or not at all.
  const [, stem] = /^(\p{L})_?\d+$/u.exec(states[0]) ?? [];
  const indices = states.map((state) => [state.replace(/^\p{L}_?/u, ''), state] as const);
  const isIndexed =
    stem !== undefined && states.every((state) => state.startsWith(stem) && /^\p{L}_?\d+$/u.test(state));
  const short = isIndexed ? sheet.spelling(states, indices, gaps) : undefined;

  return (given) => {
    // A textbook may give each set a letter, as in A = {q0, q1}.
    const name = states.includes(given) ? given : given.replace(/^\w+ ?[=:] ?(?=[{∅])/, '');
    const members = states.includes(name)
      ? [name]
      : EMPTY.test(name)
        ? []
        : (whole.tryToRead(name) ?? (short ?? whole).read(name));
    return members instanceof StateproofError ? members : states.filter((state) => members.includes(state));
  };
}

export const printSet = (states: Word): string => `{${states.join(',')}}`;

/** How `actual` differs from `expected`, by one state, so that the rest is not given away. */
export function setDifference(actual: Word, expected: Word): string | undefined {
  const missing = expected.find((state) => !actual.includes(state));
  if (missing !== undefined) return `${missing} is missing`;
  const extra = actual.find((state) => !expected.includes(state));
  return extra === undefined ? undefined : `${extra} does not belong`;
}
