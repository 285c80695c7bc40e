/** The simulator at morphett.info: `state read write move next` on each line, with `*` for "any" and for "unchanged". */
import { BLANK, EPSILON, LEFT, limitOf, LimitError, quote, RIGHT, STAY } from '@stateproof/kernel';
import { ARROWHEAD, pattern, warningOn } from '@stateproof/kernel/internal';
import { completed, noteOnTape } from '../files/conventions.js';
import { plainSpaces, type FileFormat } from '../files/format.js';
import { otherRoles } from '../files/unstored.js';
import { acceptingByName, distinct, Faults, linesWithout, type TapeRule } from './common.js';

const ANY = '*';
const MOVES = new Map(Object.entries({ l: LEFT, r: RIGHT, [ANY]: STAY }));
const RULE = /^(\S+)\s+(\S)\s+(\S)\s+([lr*])\s+(\S+)(?:\s+!)?$/iu;
const COMMENT = /;.*/;

const halts = (state: string): boolean => /^halt/i.test(state);

export const morphettFormat: FileFormat = {
  program: 'morphett.info',
  extensions: [],
  recognizes(text) {
    const lines = linesWithout(COMMENT, text.slice(0, 20_000));
    // "E → E * T" has five fields too, and files with # lines are other programs'.
    const rules = lines.filter(
      (each) => RULE.test(each.text) && !pattern`^\D\S*\s+(?:(?!>)${ARROWHEAD}|[=:])`.test(each.text),
    );
    // So has the expression "a * b * c".
    const isProgram = rules.length > 1 || /\shalt/i.test(rules[0]?.text ?? '');
    return (
      isProgram &&
      rules.length > lines.length / 2 &&
      !lines.some((each) => each.text.startsWith('#') && !RULE.test(each.text))
    );
  },
  read(registry, text, options) {
    const faults = new Faults('morphett.info program');
    const table = new Map<string, { state: string; read: string; write: string; move: string; next: string }>();
    for (const { text: typed, line } of linesWithout(COMMENT, plainSpaces(text))) {
      const [, state, read, write, move, next] = RULE.exec(typed) ?? [];
      if (!state)
        faults.add(
          line,
          `expected "state read write move next", with one character for each symbol and l, r or * for the move, but found ${quote(typed)}.`,
        );
      else if (table.has(`${state} ${read}`))
        options.warn?.(
          ...warningOn({ line }, 'an earlier rule is for the same state and symbol, so this one is never used.'),
        );
      else table.set(`${state} ${read}`, { state, read, write, move: MOVES.get(move.toLowerCase()) as string, next });
    }
    faults.finish();

    const lines = [...table.values()];
    const named = distinct(lines.flatMap(({ state, next }) => [state, next])).filter((state) => state !== ANY);
    // The page lets one choose another start, and the file does not record it.
    const start = lines.some(({ state }) => state === '0') || lines[0].state === ANY ? '0' : lines[0].state;
    if (start !== '0') options.warn?.(`There is no rule for the state 0, so the machine starts in ${quote(start)}.`);
    const states = distinct(start, named);
    const symbols = distinct(
      BLANK,
      lines.flatMap(({ read, write }) => [read, write]),
    ).filter((x) => x !== ANY);
    const maxSize = limitOf('maxSize', options);
    if (states.length * symbols.length > maxSize)
      throw new LimitError('The file, with its wildcards written out,', 'maxSize', maxSize);

    const rulesFor = (read: string): TapeRule[] =>
      states.flatMap((state): TapeRule[] => {
        const keys = [state, ANY].flatMap((from) => [`${from} ${read}`, `${from} ${ANY}`]);
        const found = halts(state) ? undefined : keys.map((key) => table.get(key)).find(Boolean);
        if (!found) return [];
        return [
          [
            state,
            [read],
            found.next === ANY ? state : found.next,
            [found.write === ANY ? read : found.write],
            [found.move],
          ],
        ];
      });
    const rules = symbols.flatMap(rulesFor);
    const others = rulesFor(EPSILON).map((rule) => rule.flat());
    const working = new Set(rules.map(([from]) => from));
    const halting = states.filter((state) => !working.has(state));
    const reading = acceptingByName(registry, { states, start, rules }, halting, options, others);
    const { value, rivals } = completed(registry, reading.value, { said: new Set(), isForeign: true }, options);
    return {
      ...reading,
      value,
      text,
      notes: [...reading.notes, noteOnTape(value)],
      rivals: () => [...otherRoles(registry, value), ...rivals()],
    };
  },
};
