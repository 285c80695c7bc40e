/** Mealy and Moore machines: DFAs with no final states, which write as they read. They may be partial. */
import {
  Definition,
  freeze,
  isEpsilon,
  isValue,
  wrongKind,
  type Among,
  type Machine,
  type Word,
} from '@stateproof/kernel';
import type { FiniteRule } from '../automaton.js';

export type MealyRule = readonly [from: string, symbol: string, to: string, output: Word];

export interface Mealy extends Machine<MealyRule> {
  readonly kind: 'mealy';
  readonly outputAlphabet: readonly string[];
}

export interface Moore extends Machine<FiniteRule> {
  readonly kind: 'moore';
  readonly outputAlphabet: readonly string[];
  /** What is written on entering each state, and for the start state also before anything is read. */
  readonly outputs: Readonly<Record<string, Word>>;
}

export type Transducer = Mealy | Moore;

declare global {
  interface StateproofKinds {
    mealy: Mealy;
    moore: Moore;
  }
}

type Rows = readonly (readonly (string | Word)[])[];

/** An output is a list of symbols, or one symbol. */
export interface TransducerDescription<Q, A, Start, Rules extends Rows, Output extends unknown[]> {
  readonly kind?: string;
  readonly states: readonly Q[];
  readonly alphabet: readonly A[];
  readonly outputAlphabet: readonly string[];
  readonly start: string extends Start ? Start : NoInfer<Q>;
  readonly rules: number extends Rules[number]['length']
    ? Rules
    : NoInfer<
        readonly (readonly [
          Among<Rules[number][0], Q>,
          Among<Rules[number][1], A>,
          Among<Rules[number][2], Q>,
          ...Output,
        ])[]
      >;
}

export function mealy<Q extends string, A extends string, S extends string, const R extends Rows>(
  description: TransducerDescription<Q, A, S, R, [string | Word]>,
): Mealy {
  return construct('mealy', description) as Mealy;
}

export function moore<Q extends string, A extends string, S extends string, const R extends Rows>(
  description: TransducerDescription<Q, A, S, R, []> & { readonly outputs: Readonly<Record<string, string | Word>> },
): Moore {
  return construct('moore', description) as Moore;
}

const made = new WeakSet<object>();

function construct(kind: Transducer['kind'], description: unknown): Transducer {
  const isMoore = kind === 'moore';
  const fields = ['states', 'alphabet', 'outputAlphabet', 'start', 'rules', ...(isMoore ? ['outputs'] : [])];
  const definition = new Definition(isMoore ? 'Moore machine' : 'Mealy machine', description, fields);
  const states = definition.names('states', 'state', true);
  const alphabet = definition.names('alphabet', 'symbol');
  const written = definition.names('outputAlphabet', 'output symbol');
  const start = states.list[definition.member('start', states, definition.get('start'))];
  const output = (field: string, given: unknown): Word =>
    [given]
      .flat()
      .flatMap((symbol) => (isEpsilon(symbol, written) ? [] : written.list[definition.member(field, written, symbol)]));

  const rules = new Map<string, { rule: unknown[]; index: number }>();
  definition.rules(
    isMoore ? '[from, symbol, to]' : '[from, symbol, to, output[]]',
    [isMoore ? 3 : 4],
    (parts, index) => {
      const names = [states, alphabet, states].map(
        (declared, i) => declared.list[definition.member('rules', declared, parts[i])],
      );
      const rule = isMoore ? names : [...names, output('rules', parts[3])];
      const key = JSON.stringify(names.slice(0, 2));
      const earlier = rules.get(key);
      if (!earlier) rules.set(key, { rule, index });
      else if (names.every(Boolean) && JSON.stringify(earlier.rule) !== JSON.stringify(rule)) {
        definition.fault(
          'rules',
          `rules[${earlier.index}] is for the same state and symbol, and the machine must be deterministic.`,
        );
      }
    },
  );

  const given = definition.get('outputs');
  const isRecord = typeof given === 'object' && given !== null && !Array.isArray(given);
  if (isMoore && !isRecord) definition.expected('outputs', 'an object with an output for each state', given);
  const byState = new Map(isRecord ? Object.entries(given) : []);
  for (const state of byState.keys()) definition.member('outputs', states, state);
  const outputs = isMoore &&
    isRecord && {
      outputs: Object.fromEntries(states.list.map((state) => [state, output(`outputs.${state}`, byState.get(state))])),
    };
  definition.finish();

  const m = freeze({
    kind,
    states: states.list,
    alphabet: alphabet.list,
    outputAlphabet: written.list,
    start,
    ...outputs,
    rules: Array.from(rules.values(), ({ rule }) => rule),
  });
  made.add(m);
  return m as unknown as Transducer;
}

/** `m` itself if a constructor made it. Plain data is validated first. */
export function valid<M extends Transducer>(m: M): M {
  const given: unknown = m;
  if (isValue(given) && (given.kind === 'mealy' || given.kind === 'moore'))
    return made.has(m) ? m : (construct(m.kind, m) as M);
  throw wrongKind('a mealy or a moore', given);
}
