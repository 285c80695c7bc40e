/** David Doty's simulator: `.dfa`, `.nfa` and `.tm` files, with fields such as `states = {…}` and then the rules. */
import { BLANK, limitOf, LimitError, quote, type Core, type Value, type Word } from '@stateproof/kernel';
import { plainSpaces, type FileFormat, type FileOptions } from '../files/format.js';
import { distinct, Faults, turingData, type TapeRule } from './common.js';

const FIELD =
  /\b(states|input_alphabet|tape_alphabet(?:_extra)?|start_state|accept_states?|reject_state|num_tapes|delta)\s*=/;
const ANY = '?';

interface Document {
  readonly faults: Faults;
  readonly has: (field: string) => boolean;
  readonly list: (field: string) => Word;
  readonly one: (field: string) => string;
  /** Without their white space. */
  readonly rules: readonly { readonly text: string; readonly line: number }[];
}

export const dotyFormat: FileFormat = {
  program: "Doty's simulator",
  extensions: ['.dfa', '.nfa', '.tm'],
  recognizes: (text) => /\binput_alphabet\s*=/.test(text) && /\bdelta\s*=/.test(text),
  read(registry, text, options) {
    const document = documentOf(plainSpaces(text).replace(/\/\/.*/g, ''));
    if (!['reject_state', 'num_tapes'].some(document.has)) return { value: automatonOf(registry, document), text };
    const value = turingMachineOf(registry, document, options);
    const notes =
      'tapes' in value
        ? ['The simulator takes its output from the last tape, but here the result is on the first.']
        : [];
    return { value, text, notes, isGuess: notes.length > 0 };
  },
};

function documentOf(text: string): Document {
  const faults = new Faults("file of Doty's simulator");
  const [before, ...pieces] = text.split(FIELD);
  if (before.trim() !== '')
    faults.add(1, `expected a field such as "states = {…}", but found ${quote(before.trim())}.`);
  const fields = new Map<string, string>();
  for (let i = 0; i < pieces.length; i += 2) {
    if (fields.has(pieces[i])) faults.add(pieces[i], 'is given twice.');
    fields.set(pieces[i], pieces[i + 1]);
  }
  const list = (field: string): Word => {
    const value = fields.get(field)?.replace(/\s/g, '');
    if (value === undefined || !/^(\{[^{}]*\}|[^{},]+)$/.test(value))
      faults.add(field, `expected "${field} = {…}" with commas between the names, or one name.`);
    return (value ?? '').split(/[{},]/).filter((name) => name !== '' && name !== ANY);
  };
  const one = (field: string): string => {
    const [name, ...more] = list(field);
    if (more.length > 0) faults.add(field, 'expected one name.');
    return name;
  };
  if (!fields.has('delta')) faults.add('delta', 'expected "delta =" and then the rules.');

  const linesIn = (piece: string): number => piece.split('\n').length - 1;
  let line = 1 + linesIn(text.slice(0, text.search(/\bdelta\s*=/)));
  const rules = (fields.get('delta') ?? '').split(';').flatMap((piece) => {
    const first = line + linesIn(piece.slice(0, piece.search(/\S|$/)));
    line += linesIn(piece);
    return piece.trim() === '' ? [] : { text: piece.replace(/\s/g, ''), line: first };
  });
  return { faults, has: (field) => fields.has(field), list, one, rules };
}

/** Only the file's name says whether it was meant as a DFA, so it is one if it can be. */
function automatonOf(registry: Core, { faults, has, list, one, rules: typed }: Document): Value {
  const listed = list('states');
  const alphabet = list('input_alphabet');
  const start = one('start_state');
  const known = new Set(listed);
  const rules = typed.flatMap(({ text, line }) => {
    const [, from, symbol, set, to] = /^([^,{}>]+),([^,{}]?)->(?:\{([^{}>]*)\}|([^,{}>]+))$/u.exec(text) ?? [];
    if (!from) faults.add(line, `expected a rule such as "q,0 -> r;", but found ${quote(text)}.`);
    if (from && symbol !== '' && !alphabet.includes(symbol))
      faults.add(line, `${quote(symbol)} is not in the input alphabet. An ε-move is written "q, -> r;".`);
    for (const state of from && listed.length > 0 ? [from, ...(set ?? to).split(',')] : [])
      if (state !== '' && !known.has(state)) faults.add(line, `there is no state ${quote(state)}.`);
    return (set ?? to ?? '').split(',').flatMap((target) => (target === '' ? [] : [[from, symbol, target]]));
  });
  const finals = list(has('accept_state') ? 'accept_state' : 'accept_states');
  faults.finish();
  const states =
    listed.length > 0
      ? listed
      : distinct(
          start,
          rules.flatMap(([from, , to]) => [from, to]),
          finals,
        );
  const cells = new Set(rules.flatMap(([from, symbol]) => (symbol === '' ? [] : `${from},${symbol}`)));
  const isDeterministic = cells.size === new Set(rules.map(String)).size;
  return registry.fromJSON({ kind: isDeterministic ? 'dfa' : 'nfa', states, alphabet, start, finals, rules });
}

function turingMachineOf(registry: Core, document: Document, options: FileOptions): Value {
  const { faults, has, list, one } = document;
  const states = list('states');
  const alphabet = list('input_alphabet');
  const tapeAlphabet = ['tape_alphabet_extra', 'tape_alphabet'].filter(has).flatMap(list);
  const [start, accept, reject] = ['start_state', 'accept_state', 'reject_state'].map(one);
  const tapes = has('num_tapes') ? Number(one('num_tapes')) : 1;
  if (!(Number.isInteger(tapes) && tapes >= 1 && tapes <= 100))
    faults.add('num_tapes', 'expected a number from 1 to 100.');
  faults.finish();
  const rules = writtenOut(document, tapes, distinct(alphabet, tapeAlphabet, BLANK), options);
  faults.finish();
  const data = turingData({ start, rules, tapes, finals: [accept, reject], accept: [accept], leftEnd: 'stay' });
  // What the file lists is all that there may be.
  const work = tapeAlphabet.filter((symbol) => symbol !== BLANK);
  return registry.fromJSON({ ...data, ...(states.length > 0 && { states }), alphabet, tapeAlphabet: work });
}

/** A rule with no ? wins over one with it. Two that are equally entitled are a fault. */
function writtenOut(
  { faults, rules: typed }: Document,
  tapes: number,
  symbols: Word,
  options: FileOptions,
): TapeRule[] {
  const shape = new RegExp(`^([^,>]+),([^,]{${tapes}})->([^,>]+),([^,]{${tapes}}),([LRS]{${tapes}})$`, 'u');
  const parsed = typed.flatMap(({ text, line }) => {
    const [, from, read, to, write, move] = shape.exec(text) ?? [];
    if (from) return { line, from, to, read: [...read], write: [...write], move: [...move] };
    faults.add(
      line,
      `expected a rule such as "q,${'0'.repeat(tapes)} -> r,${'1'.repeat(tapes)},${'R'.repeat(tapes)};", but found ${quote(text)}.`,
    );
    return [];
  });
  const wildcardsIn = ({ read }: { read: Word }): number => read.filter((symbol) => symbol === ANY).length;
  const maxSize = limitOf('maxSize', options);
  if (parsed.reduce((sum, rule) => sum + tapes * symbols.length ** wildcardsIn(rule), 0) > maxSize)
    throw new LimitError('The file, with its wildcards written out,', 'maxSize', maxSize);

  const taken = new Map<string, { rule: TapeRule; line: number; isWild: boolean }>();
  for (const each of parsed.toSorted((a, b) => wildcardsIn(a) - wildcardsIn(b))) {
    const { line, from, read, to, write, move } = each;
    const isWild = wildcardsIn(each) > 0;
    if (write.some((symbol, i) => symbol === ANY && read[i] !== ANY))
      faults.add(line, '? can be written only on a tape where ? is read.');
    const rows = read.reduce<Word[]>(
      (made, cell) => made.flatMap((row) => (cell === ANY ? symbols : [cell]).map((x) => [...row, x])),
      [[]],
    );
    for (const cells of rows) {
      const rule: TapeRule = [from, cells, to, write.map((symbol, i) => (symbol === ANY ? cells[i] : symbol)), move];
      const earlier = taken.get(`${from},${cells.join('')}`);
      if (!earlier) taken.set(`${from},${cells.join('')}`, { rule, line, isWild });
      else if (earlier.isWild === isWild && String(earlier.rule) !== String(rule)) {
        faults.add(line, `this rule and the one on line ${earlier.line} both apply to ${from},${cells.join('')}.`);
        break;
      }
    }
  }
  return Array.from(taken.values(), ({ rule }) => rule);
}
