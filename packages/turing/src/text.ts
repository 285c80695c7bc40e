/** Turing machines in `.machine` files. A label is `a → b, R`, with a bar between the tapes. */
import { BLANK, LEFT, quote, RIGHT, STAY, type Label, type MachineText, type Word } from '@stateproof/kernel';

const MOVES: Readonly<Record<string, string>> = Object.fromEntries(
  Object.entries({ [LEFT]: 'l left < ←', [RIGHT]: 'r right > →', [STAY]: 's stay n -' }).flatMap(([move, spellings]) =>
    spellings.split(' ').map((spelling) => [spelling, move]),
  ),
);
/** What other books write for the blank. */
const BLANKS = ['␣', '□', '▢', '☐', 'Δ', ' ', 'blank', 'B'];

/** Of one label. Lists of symbols on several tapes multiply. */
const MOST_RULES = 1000;

const isMove = (text: string): boolean => Object.hasOwn(MOVES, text.toLowerCase());

/** What one tape does. As in Sipser's diagrams, `a, b → R` is for both symbols, and leaves them as they are. */
function steps(label: Label): (readonly [read: string, write: string, move: string])[] {
  const cell = (): string => label.symbol('tapeAlphabet');
  let ahead = 1;
  while (label.peek(ahead) === ',') ahead += 2;
  const isList = label.peek(ahead) === '→';
  const reads = [cell()];
  while (isList && label.peek() === ',') {
    label.sign(',');
    reads.push(cell());
  }
  label.sign('→', '/', ';', ',');
  const onlyMoves = isMove(label.peek()) && !([',', '/'].includes(label.peek(1)) && isMove(label.peek(2)));
  const write = onlyMoves ? undefined : cell();
  if (!onlyMoves && label.peek() !== '' && !isMove(label.peek())) label.sign(',', '/', ';');
  const move = label.choice('a move (L, R or S)', MOVES);
  return reads.map((read) => [read, write ?? read, move]);
}

const complete: MachineText['complete'] = ({ reject, ...data }, { listed, note }) => {
  const { alphabet, tapeAlphabet, finals, accept, rules } = data as Record<string, Word | undefined>;
  const used = new Set((rules as unknown as Word[]).flatMap(([, read, , write]) => [read, write].flat()));
  const work = listed.has('tapeAlphabet') && listed.has('alphabet') ? [] : [...used];
  const standIn =
    listed.has('blank') || used.has(BLANK) ? undefined : BLANKS.find((x) => used.has(x) && !alphabet?.includes(x));
  if (standIn) note(`${quote(standIn)} was read as the blank.`);
  const blank = data.blank ?? standIn ?? BLANK;
  const others = work.filter((symbol) => symbol !== '' && symbol !== blank && !alphabet?.includes(symbol));
  // "accept: yes" and "reject: no" say which states halt, so "finals" may be left out.
  const halting = (finals ?? accept ?? reject) && [...(finals ?? accept ?? []), ...((reject as Word) ?? [])];
  // A file that spells out its conventions, as ours do, means no more than it says.
  const isDecider =
    !listed.has('blank') &&
    finals?.length === 2 &&
    [/accept/i, /reject/i].every((word) => finals.filter((state) => word.test(state)).length === 1);
  const named = isDecider && !accept && !reject ? finals.filter((state) => !/reject/i.test(state)) : undefined;
  if (named) note(`${quote(named[0])} was taken to be the accepting state.`);
  return {
    ...data,
    blank,
    tapeAlphabet: [...(listed.has('tapeAlphabet') ? (tapeAlphabet as Word) : []), ...others],
    finals: halting,
    accept:
      accept ?? named ?? (reject ? (finals ?? []).filter((state) => !(reject as Word).includes(state)) : undefined),
  };
};

const fields: MachineText['fields'] = {
  tapeAlphabet: 'symbols',
  finals: 'states',
  accept: 'states',
  reject: 'states',
  blank: 'name',
  leftEnd: 'name',
  guess: 'json',
};

export const tmText: MachineText = {
  fields,
  sampleLabel: 'read -> write, R',
  rules: (from, to, label) => steps(label).map(([read, write, move]) => [from, read, to, write, move]),
  complete,
};

export const mttmText: MachineText = {
  fields: { tapes: 'number', ...fields },
  sampleLabel: 'read -> write, R | read -> write, L',
  rules(from, to, label) {
    let rows: (readonly string[])[][] = steps(label).map((step) => [step]);
    while (label.peek() === '|') {
      label.sign('|');
      const next = steps(label);
      if (rows.length * next.length > MOST_RULES) label.choice('shorter lists of symbols', {});
      rows = rows.flatMap((row) => next.map((step) => [...row, step]));
    }
    return rows.map((row) => {
      const [read, write, move] = [0, 1, 2].map((part) => row.map((step) => step[part]));
      return [from, read, to, write, move];
    });
  },
  complete: (data, file) => ({ tapes: (data.rules as Word[])[0]?.[1].length, ...complete(data, file) }),
};
