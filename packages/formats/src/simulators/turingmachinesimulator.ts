/** turingmachinesimulator.com: three headers, and then each rule on two lines. */
import { LEFT, quote, RIGHT, STAY } from '@stateproof/kernel';
import { warningOn } from '@stateproof/kernel/internal';
import { completed, noteOnTape } from '../files/conventions.js';
import { plainSpaces, type FileFormat } from '../files/format.js';
import { otherRoles, withInputAlphabet } from '../files/unstored.js';
import { Faults, linesWithout, turingData, type TapeRule } from './common.js';

const MOVES = new Map(Object.entries({ '<': LEFT, '>': RIGHT, '-': STAY }));
const HEADER = /^(name|init|accept)\s*:(.*)$/i;

const fieldsOf = (text: string): string[] => text.split(',').map((field) => field.trim());

export const turingMachineSimulatorFormat: FileFormat = {
  program: 'turingmachinesimulator.com',
  extensions: [],
  recognizes: (text) => /^[ \t]*init[ \t]*:/im.test(text) && /,[ \t]*[<>LRS-][ \t]*($|\/\/)/m.test(text),
  read(registry, text, options) {
    const faults = new Faults('turingmachinesimulator.com program');
    const headers = new Map<string, string[]>();
    const lines = linesWithout(/\/\/.*/, plainSpaces(text)).filter(({ text: typed, line }) => {
      const [, name, value] = HEADER.exec(typed) ?? [];
      if (name && headers.has(name.toLowerCase())) faults.add(line, `"${name}:" is given twice.`);
      if (name) headers.set(name.toLowerCase(), fieldsOf(value).filter(Boolean));
      return !name;
    });
    const [start, ...more] = headers.get('init') ?? [];
    if (!start || more.length > 0) faults.add('init', 'expected a line such as "init: q0", with one state.');

    const tapes = Math.max(1, fieldsOf(lines[0]?.text ?? '').length - 1);
    const rules: TapeRule[] = [];
    const seen = new Map<string, string>();
    for (let i = 0; i < lines.length; i++) {
      const [[from, ...read], [to, ...action]] = [lines[i], lines[i + 1]].map((each) => fieldsOf(each?.text ?? ''));
      const { line } = lines[i];
      const write = action.slice(0, tapes);
      const moves = action.slice(tapes).map((sign) => MOVES.get(sign));
      if (read.length !== tapes)
        faults.add(
          line,
          `expected a state and the symbol read on each of ${tapes} tapes, but found ${quote(lines[i].text)}.`.replace(
            'each of 1 tapes',
            'the tape',
          ),
        );
      else if (action.length !== 2 * tapes)
        faults.add(line, 'expected the next state, the symbols written and the moves on the line after this one.');
      else {
        i++;
        if (moves.includes(undefined)) faults.add(lines[i].line, 'a move is <, > or -.');
        if ([from, to, ...read, ...write].includes(''))
          faults.add(line, 'a state or a symbol of this rule is empty. The blank is _.');
        const left = [from, ...read].join();
        const right = [to, ...action].join();
        if ((seen.get(left) ?? right) !== right)
          options.warn?.(
            ...warningOn({ line }, 'an earlier rule is for the same state and symbols. The machine may take either.'),
          );
        seen.set(left, right);
        rules.push([from, read, to, write, moves as string[]]);
      }
    }
    faults.finish();

    const finals = headers.get('accept') ?? [];
    const busy = rules.find(([from]) => finals.includes(from));
    if (busy)
      options.warn?.(
        `The machine accepts as soon as it enters ${quote(busy[0])}, so the rules of that state are never used.`,
      );
    const m = registry.fromJSON(turingData({ start, rules, tapes, finals, accept: finals }));
    const { value: overInputs, note } = withInputAlphabet(registry, m, options);
    const { value, rivals } = completed(registry, overInputs, { said: new Set(), isForeign: true }, options);
    return {
      value,
      text,
      rivals: () => [...otherRoles(registry, value), ...rivals()],
      notes: [note, noteOnTape(value)],
    };
  },
};
