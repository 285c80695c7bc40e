import {
  BLANK,
  Definition,
  freeze,
  isValue,
  LEFT,
  quote,
  RIGHT,
  StateproofError,
  STAY,
  wrongKind,
  type Names,
  type Word,
} from '@stateproof/kernel';
import type {
  AlphabetGuess,
  Move,
  Mttm,
  MttmDescription,
  Rows,
  Tm,
  TmDescription,
  TmRule,
  TuringMachine,
} from './kinds.js';

const FIELDS = [
  'states',
  'alphabet',
  'tapeAlphabet',
  'start',
  'finals',
  'accept',
  'blank',
  'leftEnd',
  'rules',
  'guess',
];
const MOST_TAPES = 100;

const MOVES = Definition.among('move', [LEFT, RIGHT, STAY]);

/** A Turing machine with one tape. A rule in the paper's four-part form is stored in the five-part one. */
export function tm<
  Q extends string,
  A extends string,
  S extends string,
  F extends string,
  const R extends Rows,
  G extends string = never,
  B extends string = '_',
>(description: TmDescription<Q, A, G, B, S, F, R>): Tm {
  const definition = new Definition('Turing machine', description, FIELDS);
  const { fields, symbols, state, symbol, move } = readFields(definition);
  const rules: unknown[] = [];
  definition.rules('[from, read, to, write, move] or [from, read, to, action]', [4, 5], (rule) => {
    const from = state(rule[0]);
    const read = symbol(rule[1]);
    const to = state(rule[2]);
    if (rule.length === 5) rules.push([from, read, to, symbol(rule[3]), move(rule[4])]);
    else if (symbols.index?.has(LEFT) || symbols.index?.has(RIGHT)) {
      definition.fault(
        'rules',
        '"L" or "R" is a tape symbol, so an action could be a move or a write. Use [from, read, to, write, move].',
      );
    } else if (rule[3] === LEFT || rule[3] === RIGHT) rules.push([from, read, to, read, rule[3]]);
    else rules.push([from, read, to, symbol(rule[3]), STAY]);
  });
  return finish(definition, { kind: 'tm', ...fields }, rules) as Tm;
}

/** A Turing machine with several tapes. */
export function mttm<
  Q extends string,
  A extends string,
  S extends string,
  F extends string,
  const R extends Rows,
  G extends string = never,
  B extends string = '_',
>(description: MttmDescription<Q, A, G, B, S, F, R>): Mttm {
  const definition = new Definition('multitape Turing machine', description, [...FIELDS, 'tapes']);
  const { fields, state, symbol, move } = readFields(definition);
  const tapes = definition.get('tapes') as number;
  const isCount = Number.isInteger(tapes) && tapes >= 1 && tapes <= MOST_TAPES;
  if (!isCount) definition.expected('tapes', `a whole number from 1 to ${MOST_TAPES}`, tapes);
  const each = (noun: string, given: unknown, read: (item: unknown) => string): string[] => {
    const items = definition.list('rules', noun, given);
    if (items && isCount && items.length !== tapes)
      definition.expected('rules', `${tapes} ${noun}, one for each tape`, items);
    return (items ?? []).map(read);
  };
  const rules: unknown[] = [];
  definition.rules('[from, read[], to, write[], move[]]', [5], ([from, read, to, write, moves]) => {
    rules.push([
      state(from),
      each('symbols', read, symbol),
      state(to),
      each('symbols', write, symbol),
      each('moves', moves, move),
    ]);
  });
  return finish(definition, { kind: 'mttm', tapes, ...fields }, rules) as Mttm;
}

interface Fields {
  readonly fields: Omit<Tm, 'kind' | 'rules'>;
  readonly symbols: Names;
  readonly state: (given: unknown) => string;
  readonly symbol: (given: unknown) => string;
  readonly move: (given: unknown) => Move;
}

function readFields(definition: Definition): Fields {
  const states = definition.names('states', 'state', true);
  const alphabet = definition.names('alphabet', 'symbol');
  const work =
    definition.get('tapeAlphabet') === undefined
      ? Definition.among('symbol', [])
      : definition.names('tapeAlphabet', 'symbol');
  const start = states.list[definition.member('start', states, definition.get('start'))];
  const finals = definition.subset('finals', states);

  const named = definition.get('accept');
  const halting = Definition.among('final state', finals);
  const listed = named === undefined ? (finals.length > 1 ? undefined : finals) : [named].flat();
  const accept = listed && [...new Set(listed.map((state) => finals[definition.member('accept', halting, state)]))];

  const blank = definition.text(definition.get('blank') ?? BLANK) as string;
  if (typeof blank !== 'string' || blank === '') definition.expected('blank', 'a symbol (a non-empty string)', blank);
  if (alphabet.index?.has(blank))
    definition.fault(
      'alphabet',
      `the blank ${quote(blank)} cannot be an input symbol. Leave it out, or choose another blank.`,
    );
  const leftEnd = definition.choice('leftEnd', ['extend', 'stay', 'reject']);
  const guess = readGuess(definition, alphabet);

  const all = Definition.among('tape symbol', [...new Set([...alphabet.list, ...work.list, String(blank)])]);
  const symbols = alphabet.index && work.index ? all : { ...all, index: undefined };
  const among = (names: Names) => (given: unknown) => names.list[definition.member('rules', names, given)];
  return {
    fields: {
      states: states.list,
      alphabet: alphabet.list,
      tapeAlphabet: work.list,
      start,
      finals,
      ...(accept && { accept }),
      blank,
      leftEnd,
      ...(guess && { guess }),
    },
    symbols,
    state: among(states),
    symbol: among(symbols),
    move: among(MOVES) as Fields['move'],
  };
}

/** Whoever gives the machine another alphabet has settled the matter, and the guess goes. */
function readGuess(definition: Definition, alphabet: Names): AlphabetGuess | undefined {
  const given = definition.get('guess');
  if (given === undefined) return undefined;
  const { among, likely, doubtful, file, others } = { ...(given as Partial<AlphabetGuess>) };
  if (Array.isArray(among) && JSON.stringify(among) !== JSON.stringify(alphabet.list)) return undefined;
  const symbols = (field: string, list: unknown): Word =>
    (definition.list(field, 'symbols', list ?? null) ?? []).map(
      (a) => alphabet.list[definition.member(field, alphabet, a)],
    );
  if (file !== undefined && typeof file?.text !== 'string') definition.expected('guess.file', '{ text }', file);
  const isRule = (rule: unknown): boolean =>
    Array.isArray(rule) && rule.length === 5 && rule.every((part) => typeof part === 'string');
  const rules =
    others === undefined
      ? undefined
      : definition
          .list('guess.others', 'rules', others)
          ?.filter((rule) => isRule(rule) || definition.expected('guess.others', 'a rule', rule));
  return {
    among: symbols('guess.among', among),
    likely: symbols('guess.likely', likely),
    doubtful: symbols('guess.doubtful', doubtful),
    ...(file && { file: { text: file.text, ...(file.asIntended && { asIntended: true }) } }),
    ...(rules && { others: (rules as TmRule[]).map((rule) => [...rule]) }),
  };
}

const made = new WeakSet<object>();

function finish(definition: Definition, fields: object, rules: readonly unknown[]): unknown {
  definition.finish();
  const m = freeze({ ...fields, rules: [...new Map(rules.map((rule) => [JSON.stringify(rule), rule])).values()] });
  made.add(m);
  return m;
}

/** `m` itself if a constructor made it. Plain data, such as `{ ...m, finals }`, is validated first. */
export function valid<M extends TuringMachine>(m: M): M {
  const given: unknown = m;
  if (made.has(m)) return m;
  if (isValue(given) && given.kind === 'tm') return tm(m as Tm) as M;
  if (isValue(given) && given.kind === 'mttm') return mttm(m as Mttm) as M;
  throw wrongKind('a Turing machine', given);
}

export function acceptingStates(m: TuringMachine): readonly string[] {
  if (m.accept) return m.accept;
  throw new StateproofError(
    `This machine only computes: it has several final states (${m.finals.join(', ')}), and "accept" does not say which of them accept.`,
  );
}
