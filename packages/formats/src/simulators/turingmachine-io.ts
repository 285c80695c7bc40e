/** turingmachine.io: YAML with a `table` from states and symbols to instructions, perhaps wrapped as `source code`. */
import { BLANK, DefinitionError, fault, LEFT, limitOf, quote, RIGHT, type Word } from '@stateproof/kernel';
import { Budget, faultOn } from '@stateproof/kernel/internal';
import { onTextbookTape } from '../files/conventions.js';
import { plainSpaces, type FileFormat, type Rival } from '../files/format.js';
import { acceptingByName, Faults, type TapeRule } from './common.js';
import { yaml } from '../libraries.cjs';
import { isMapping, readYaml, type Mapping } from './yaml-document.js';

const WHAT = 'turingmachine.io document';

const isNothing = (x: unknown): boolean => [undefined, null, '', '~', 'null'].includes(x as string);
const nameOf = (x: unknown): string => (typeof x === 'string' ? x : quote(x));
const isCharacter = (x: unknown): x is string => typeof x === 'string' && [...x].length === 1;

export const turingMachineIoFormat: FileFormat = {
  program: 'turingmachine.io',
  extensions: ['.yaml', '.yml'],
  recognizes: (text) => /^[ \t]*start state[ \t]*:/m.test(text) && /^[ \t]*table[ \t]*:/m.test(text),
  read(registry, text, options) {
    const maxSize = limitOf('maxSize', options);
    const outer = documentOf(plainSpaces(text), '', maxSize);
    const source = outer.get('source code');
    const document = typeof source === 'string' ? documentOf(source, ' of the source code', maxSize) : outer;
    const [blank, start, table, synonyms] = ['blank', 'start state', 'table', 'synonyms'].map((key) =>
      document.get(key),
    );
    const faults = new Faults(WHAT);
    if (!isCharacter(blank)) faults.add('blank', "expected one character, such as ' '.");
    if (!isMapping(table)) faults.add('table', 'expected the states, each with its instructions beneath it.');
    else if (!table.has(start))
      faults.add('start state', `expected one of the states of the table, but found ${quote(start ?? '')}.`);
    faults.finish();

    const states = [...(table as Mapping).keys()].map(nameOf);
    const size = Budget.of('The table', 'maxSize', maxSize);
    const rules = new Map<string, TapeRule>();
    for (const [name, row] of table as Mapping) {
      const state = nameOf(name);
      if (!isMapping(row) && !isNothing(row))
        faults.add(state, 'expected a symbol and its instruction on each line beneath the state.');
      for (const [key, given] of isMapping(row) ? row : []) {
        const found = instructionOf((isMapping(synonyms) && synonyms.get(given)) || given, state, table as Mapping);
        for (const read of symbolsOf(key)) {
          // With YAML's aliases, a short file can have a very large table.
          size.spend();
          const place = `${state}, ${quote(read)}`;
          if (typeof found === 'string') faults.add(place, found);
          else if (!isCharacter(read))
            faults.add(place, 'a symbol is one character. Put commas between symbols, and quotes round a space.');
          else if (rules.has(place)) faults.add(place, 'there are two instructions for this state and symbol.');
          else rules.set(place, [state, [read], found.to, [found.write ?? read], [found.move]]);
        }
      }
    }
    faults.finish();

    // A space is hard to see and to type, so it becomes our own blank where that is free.
    const isFree = blank === ' ' && ![...rules.values()].some(([, [read], , [write]]) => [read, write].includes(BLANK));
    const renamed = ([symbol]: Word): Word => [isFree && symbol === blank ? BLANK : symbol];
    const parts = {
      states,
      start: start as string,
      blank: renamed([blank as string])[0],
      rules: Array.from(rules.values(), ([from, read, to, write, move]): TapeRule => [
        from,
        renamed(read),
        to,
        renamed(write),
        move,
      ]),
    };
    if ((options.alphabet ?? options.expects)?.includes(blank as string))
      options.warn?.(
        `The blank ${quote(blank)} is also an input symbol. The machine's rules were taken to be for the blank alone.`,
      );
    const working = new Set(parts.rules.map(([from]) => from));
    const halting = states.filter((state) => !working.has(state));
    const reading = acceptingByName(registry, parts, halting, options);
    const rivals = (): Rival[] => [...reading.rivals(), ...onTextbookTape(registry, reading.value, options)];
    return { ...reading, text, rivals };
  },
};

function documentOf(text: string, where: string, maxSize: number): Mapping {
  const { YAMLException } = yaml();
  try {
    const found = readYaml(text, maxSize);
    return isMapping(found) ? found : new Map();
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    const line = (error.mark?.line ?? 0) + 1;
    const message = `this is not valid YAML: ${error.reason}.`;
    // The program inside a saved document has line numbers of its own.
    throw new DefinitionError(WHAT, [
      where ? fault(`line ${line}${where}`, 'syntax', message) : faultOn({ line }, 'syntax', message),
    ]);
  }
}

/** The site splits a key at its commas, and two empty pieces in a row are the comma itself. */
function symbolsOf(key: unknown): Word {
  const text = typeof key === 'string' ? key : '';
  return Array.from(`${text},`.matchAll(/(,|[^,]*),/gy), ([, symbol]) => symbol);
}

/** What an instruction does, or what is wrong with it. */
function instructionOf(
  given: unknown,
  state: string,
  table: Mapping,
): { to: string; write?: string; move: string } | string {
  if (given === LEFT || given === RIGHT) return { to: state, move: given };
  if (!isMapping(given))
    return `expected L, R, a synonym or an instruction such as {write: x, R: next}, but found ${quote(given ?? '')}.`;
  const odd = [...given.keys()].find((key) => ![LEFT, RIGHT, 'write'].includes(key as string));
  if (odd !== undefined) return `an instruction has only "write", "L" and "R", but this has ${quote(odd)}.`;
  if (given.has(LEFT) === given.has(RIGHT)) return 'an instruction has exactly one of L and R.';
  const move = given.has(LEFT) ? LEFT : RIGHT;
  const to = isNothing(given.get(move)) ? state : given.get(move);
  const write = given.get('write');
  if (typeof to !== 'string' || !table.has(to)) return `the state ${quote(to)} is not in the table.`;
  if (given.has('write') && !isCharacter(write))
    return `what is written must be one character, but is ${quote(write ?? '')}.`;
  return { to, write: write as string | undefined, move };
}
