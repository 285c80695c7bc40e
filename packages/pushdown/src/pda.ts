import {
  Definition,
  EPSILON,
  freeze,
  isEpsilon,
  isValue,
  wrongKind,
  type Among,
  type Machine,
  type Word,
} from '@stateproof/kernel';

/** In `pop` and `push`, the top of the stack comes first. */
export type PdaRule = readonly [from: string, symbol: string, pop: Word, to: string, push: Word];

/** What must hold once the whole word is read: a final state, an empty stack, or both. */
export type AcceptBy = 'final-and-empty' | 'final' | 'empty';

export interface Pda extends Machine<PdaRule> {
  readonly kind: 'pda';
  readonly stackAlphabet: readonly string[];
  readonly finals: readonly string[];
  readonly initialStack: Word;
  readonly acceptBy: AcceptBy;
}

declare global {
  interface StateproofKinds {
    pda: Pda;
  }
}

type Rows = readonly (readonly (string | readonly string[])[])[];
type Epsilon = '' | 'ε' | 'λ';
type Stack<Given extends string | readonly string[], G> = readonly Among<Given[number], G | Epsilon>[];

/** Literal names must be declared. Computed ones are checked at run time. */
export interface PdaDescription<Q, A, G, Start, Final, Rules extends Rows> {
  readonly kind?: string;
  readonly states: readonly Q[];
  readonly alphabet: readonly A[];
  readonly stackAlphabet: readonly G[];
  readonly start: string extends Start ? Start : NoInfer<Q>;
  readonly finals: string extends Final ? readonly Final[] : readonly NoInfer<Q>[];
  readonly initialStack?: Word;
  readonly acceptBy?: AcceptBy;
  readonly rules: number extends Rules[number]['length']
    ? Rules
    : NoInfer<
        readonly (readonly [
          Among<Rules[number][0], Q>,
          Among<Rules[number][1], A | Epsilon>,
          Stack<Rules[number][2], G>,
          Among<Rules[number][3], Q>,
          Stack<Rules[number][4], G>,
        ])[]
      >;
}

const FIELDS = ['states', 'alphabet', 'stackAlphabet', 'start', 'finals', 'initialStack', 'acceptBy', 'rules'];

const made = new WeakSet<object>();

/** A pushdown automaton. */
export function pda<
  Q extends string,
  A extends string,
  G extends string,
  S extends string,
  F extends string,
  const R extends Rows,
>(description: PdaDescription<Q, A, G, S, F, R>): Pda {
  const definition = new Definition('PDA', description, FIELDS);
  const states = definition.names('states', 'state', true);
  const alphabet = definition.names('alphabet', 'symbol');
  const stackAlphabet = definition.names('stackAlphabet', 'stack symbol');
  const state = (field: string, given: unknown): string => states.list[definition.member(field, states, given)];
  const stack = (field: string, given: unknown): Word => {
    const symbols = isEpsilon(given, stackAlphabet) ? [] : (definition.list(field, 'stack symbols', given) ?? []);
    return symbols.flatMap((x) =>
      isEpsilon(x, stackAlphabet) ? [] : stackAlphabet.list[definition.member(field, stackAlphabet, x)],
    );
  };

  const fields = {
    states: states.list,
    alphabet: alphabet.list,
    stackAlphabet: stackAlphabet.list,
    start: state('start', definition.get('start')),
    finals: definition.subset('finals', states),
    initialStack: stack('initialStack', definition.get('initialStack') ?? []),
    acceptBy: definition.choice('acceptBy', ['final-and-empty', 'final', 'empty']),
  };
  const rules = new Map<string, PdaRule>();
  definition.rules('[from, symbol, pop[], to, push[]]', [5], ([from, symbol, pop, to, push]) => {
    const source = state('rules', from);
    const read = isEpsilon(symbol, alphabet) ? EPSILON : alphabet.list[definition.member('rules', alphabet, symbol)];
    const rule = [source, read, stack('rules', pop), state('rules', to), stack('rules', push)] as const;
    rules.set(JSON.stringify(rule), rule);
  });
  definition.finish();

  const m = freeze({ kind: 'pda' as const, ...fields, rules: [...rules.values()] });
  made.add(m);
  return m;
}

/** `m` itself if the constructor made it. Plain data, such as `{ ...m, finals }`, is validated first. */
export function valid(m: Pda): Pda {
  const given: unknown = m;
  if (isValue(given) && given.kind === 'pda') return made.has(m) ? m : pda(m);
  throw wrongKind('a pda', given);
}

export const printStack = (stack: Word): string => stack.join(stack.every((x) => x.length === 1) ? '' : ' ') || 'ε';

export const printRule = ([from, symbol, pop, to, push]: PdaRule): string =>
  `(${from}, ${symbol || 'ε'}, [${pop.join(', ')}], ${to}, [${push.join(', ')}])`;
