/** Textbooks differ on +, on a PDA's stack and on a tape's left end. This fills in what a file does not say of them. */
import { quote, readWord, StateproofError, type Core, type Value, type Word } from '@stateproof/kernel';
import type { FileOptions, Rival } from './format.js';
import { plainName } from '../habits/defined-names.js';

type AcceptBy = NonNullable<FileOptions['acceptBy']>;

interface Textbook extends Pick<FileOptions, 'plus' | 'acceptBy'> {
  /** The stack starts with one of these, if the machine pops it. */
  readonly bottom?: RegExp;
  readonly leftEnd: keyof typeof TAPES;
}

const TEXTBOOKS: Readonly<Record<NonNullable<FileOptions['conventions']>, Textbook>> = {
  sipser: { plus: 'repeat', acceptBy: 'final', leftEnd: 'stay' },
  hopcroft: { plus: 'union', acceptBy: 'final', bottom: /^[Zz]0?$/, leftEnd: 'extend' },
  lewis: { acceptBy: 'final-and-empty', leftEnd: 'reject' },
};

const MODES: Readonly<Record<AcceptBy, string>> = {
  final: 'it accepted by final state',
  empty: 'it accepted by empty stack',
  'final-and-empty': 'it accepted in a final state with an empty stack',
};

const ALL_MODES = Object.keys(MODES) as AcceptBy[];

const TAPES = {
  extend: 'its tape extended both ways',
  stay: 'its tape were one-way',
  reject: 'it rejected on moving off the left end',
};

/** What any book may have at the bottom of the stack. */
export const BOTTOM = /^(?:[Zz](?:_?[0₀]|_\{0\})?|[$⊥])$/;
const MOST_BOTTOMS = 3;

/** The options, with `plus` and `acceptBy` taken from the textbook where they are not given. */
export function withTextbook<O extends FileOptions>(options: O): O {
  const { conventions } = options;
  if (conventions === undefined) return options;
  if (!Object.hasOwn(TEXTBOOKS, conventions))
    throw new StateproofError(
      `There are no conventions ${quote(conventions)}. They are ${Object.keys(TEXTBOOKS).join(', ')}.`,
    );
  const { plus, acceptBy } = TEXTBOOKS[conventions];
  return { ...options, plus: options.plus ?? plus, acceptBy: options.acceptBy ?? acceptBy };
}

export interface Source {
  /** The fields that the file settles itself. */
  readonly said: ReadonlySet<string>;
  /** The file is another program's, whose own way stays a plausible reading under any textbook. */
  readonly isForeign?: boolean;
}

export interface Completed {
  readonly value: Value;
  readonly rivals: () => Rival[];
}

/** The machine `m` as the options complete it, and the other ways in which it could be completed. */
export function completed(registry: Core, m: Value, source: Source, options: FileOptions): Completed {
  if ('initialStack' in m) return completedPda(registry, m as Pda, source, options);
  if ('leftEnd' in m) return completedTape(registry, m as Tm, source, options);
  return { value: m, rivals: () => [] };
}

interface Tm extends Value {
  readonly leftEnd: Textbook['leftEnd'];
}

function completedTape(registry: Core, m: Tm, { said, isForeign }: Source, { conventions }: FileOptions): Completed {
  if (said.has('leftEnd')) return { value: m, rivals: () => [] };
  const ends: Tm['leftEnd'][] = conventions ? [TEXTBOOKS[conventions].leftEnd] : [m.leftEnd, 'extend', 'stay'];
  if (isForeign) ends.push(m.leftEnd);
  const [chosen, ...others] = new Set(ends);
  const endingIn = (leftEnd: Tm['leftEnd']): Value =>
    leftEnd === m.leftEnd ? m : registry.fromJSON({ ...m, leftEnd });
  return {
    value: endingIn(chosen),
    rivals: () => others.map((end) => ({ value: endingIn(end), condition: TAPES[end] })),
  };
}

/** For a program that has one kind of tape only. Its user ran the machine on that, but may have meant the textbook's. */
export function onTextbookTape(registry: Core, m: Value, { conventions }: FileOptions): Rival[] {
  const leftEnd = conventions && TEXTBOOKS[conventions].leftEnd;
  if (!leftEnd || !('leftEnd' in m) || m.leftEnd === leftEnd) return [];
  return [{ value: registry.fromJSON({ ...m, leftEnd }), condition: TAPES[leftEnd] }];
}

/** For a file that cannot say which kind of tape its machine has. */
export function noteOnTape(m: Value): string {
  const way = (m as Tm).leftEnd === 'extend' ? 'to extend both ways' : 'to be one-way';
  return `The file does not store the kind of tape. It was taken ${way}.`;
}

export interface Pda extends Value {
  readonly states: Word;
  readonly stackAlphabet: Word;
  readonly start: string;
  readonly finals: Word;
  readonly initialStack: Word;
  readonly acceptBy: AcceptBy;
  readonly rules: readonly (readonly [from: string, symbol: string, pop: Word, to: string, push: Word])[];
}

function completedPda(registry: Core, m: Pda, source: Source, options: FileOptions): Completed {
  const modes = modesOf(m, source, options);
  const stacks = stacksOf(m, source, options);
  const made = (acceptBy: AcceptBy, initialStack: Word): Value => {
    if (acceptBy === m.acceptBy && isSame(initialStack, m.initialStack)) return m;
    const stackAlphabet = [...new Set([...m.stackAlphabet, ...initialStack])];
    return registry.fromJSON({ ...m, stackAlphabet, initialStack, acceptBy });
  };
  const rival = (mode: AcceptBy, stack: Word): Rival => {
    const conditions = [];
    if (stack !== stacks[0])
      conditions.push(`its stack started ${stack.length === 0 ? 'empty' : `with ${stack.join(' ')}`}`);
    if (mode !== modes[0]) conditions.push(MODES[mode]);
    return { value: made(mode, stack), condition: conditions.join(', and ') };
  };
  const rivals = (): Rival[] => {
    const found = stacks.flatMap((stack) => modes.map((mode) => rival(mode, stack))).slice(1);
    if (source.said.has('initialStack')) return found;
    // A machine that pops what can never be on its stack follows some other book, in how it accepts too.
    const missed = neverPushed(m).filter((symbol) => !stacks[0].includes(symbol));
    const anyMode = source.said.has('acceptBy') ? modes : [...new Set([...modes, ...ALL_MODES])];
    for (const symbol of missed.slice(0, MOST_BOTTOMS)) found.push(...anyMode.map((mode) => rival(mode, [symbol])));
    return found;
  };
  return { value: made(modes[0], stacks[0]), rivals };
}

const isSame = (a: Word, b: Word): boolean => JSON.stringify(a) === JSON.stringify(b);

/** How it may accept, the reading first. */
function modesOf(m: Pda, { said, isForeign }: Source, { acceptBy }: FileOptions): AcceptBy[] {
  if (said.has('acceptBy')) return [m.acceptBy];
  const modes = acceptBy ? [acceptBy] : [m.acceptBy, ...ALL_MODES];
  // Nobody means a machine with no final state to accept by final state.
  if (m.finals.length === 0) modes.push('empty');
  if (isForeign) modes.push(m.acceptBy);
  return [...new Set(modes)];
}

const poppedBy = (m: Pda): string[] => [...new Set(m.rules.flatMap(([, , pop]) => pop))];

/** The symbols that it pops, but that no rule can be the first to put on the stack. One that pushes Z back onto Z is not. */
function neverPushed(m: Pda): string[] {
  const brought = new Set(m.rules.flatMap(([, , pop, , push]) => push.filter((symbol) => !pop.includes(symbol))));
  return poppedBy(m).filter((symbol) => !brought.has(symbol));
}

/** What its stack may start with, the reading first. */
function stacksOf(m: Pda, { said, isForeign }: Source, { initialStack, conventions }: FileOptions): Word[] {
  if (said.has('initialStack')) return [m.initialStack];
  const needed = neverPushed(m);
  const laid = poppedBy(m).filter((symbol) => BOTTOM.test(symbol) && !needed.includes(symbol));

  const stacks: Word[] = [];
  if (initialStack !== undefined) stacks.push(stackIn(initialStack, m.stackAlphabet));
  else if (conventions) {
    const own = [...needed, ...laid].filter((symbol) => TEXTBOOKS[conventions].bottom?.test(plainName(symbol)));
    stacks.push(...own.map((symbol) => [symbol]));
    // The machine may lay its own bottom.
    if (own.every((symbol) => laid.includes(symbol))) stacks.push([]);
  } else stacks.push(m.initialStack, [], ...laid.map((symbol) => [symbol]));
  if (isForeign) stacks.push(m.initialStack);
  return stacks.filter((stack, i) => stacks.findIndex((other) => isSame(stack, other)) === i);
}

/** Text such as Z0 is one symbol, unless it is a row of the machine's own. The machine may write its index otherwise. */
function stackIn(given: NonNullable<FileOptions['initialStack']>, symbols: Word): Word {
  const ownName = (symbol: string): string =>
    symbols.includes(symbol) ? symbol : (symbols.find((own) => plainName(own) === plainName(symbol)) ?? symbol);
  if (typeof given !== 'string') return readWord(given, symbols).map(ownName);
  if (symbols.includes(ownName(given))) return [ownName(given)];
  const row = readWord(given, symbols);
  return row.every((symbol) => symbols.includes(symbol)) ? row : given.trim().split(/\s+/).map(ownName);
}
