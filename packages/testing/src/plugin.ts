import {
  definePlugin,
  type AnyObserver,
  type AnyTransformer,
  type Core,
  type Operands,
  type Value,
} from '@stateproof/kernel';
import { checkComputation } from './check-computation.js';
import { checkObserver, type ObserverCheck, type ObserverOptions } from './constructions/check-observer.js';
import { checkTransformer, type TransformerCheck } from './constructions/check-transformer.js';
import type { TransformerOptions } from './constructions/result-judge.js';
import { hint } from './hints/hint.js';
import { checkInvariants } from './invariants/check-invariants.js';
import type { Claims, InvariantCheck, InvariantOptions } from './invariants/claims.js';
import { bothDerive, sameResult } from './same-result.js';
import { testEquivalence } from './test-equivalence.js';
import { testWords } from './test-words.js';

const tool =
  <Args extends unknown[], Result>(run: (registry: Core, ...args: Args) => Result) =>
  (registry: Core) =>
  (...args: Args): Result =>
    run(registry, ...args);

type InputsOf<T extends AnyObserver> = Extract<Operands<T['from']>, readonly unknown[]>;

// These take their argument types from the construction or the machine that they are given.
type CheckTransformer = <T extends AnyTransformer>(
  t: T,
  options?: NoInfer<TransformerOptions<InputsOf<T>>>,
) => TransformerCheck;
type CheckObserver = <O extends AnyObserver>(o: O, options: NoInfer<ObserverOptions<InputsOf<O>>>) => ObserverCheck;
type CheckInvariants = <M extends Value>(
  m: M,
  claims: NoInfer<Claims<M>>,
  options?: InvariantOptions,
) => InvariantCheck;

const plugin = definePlugin({
  name: 'testing',
  tools: {
    sameResult: tool(sameResult),
    bothDerive: tool(bothDerive),
    testWords: tool(testWords),
    testEquivalence: tool(testEquivalence),
    hint: tool(hint),
    checkComputation: tool(checkComputation),
    checkTransformer: tool(checkTransformer) as (registry: Core) => CheckTransformer,
    checkObserver: tool(checkObserver) as (registry: Core) => CheckObserver,
    checkInvariants: tool(checkInvariants) as (registry: Core) => CheckInvariants,
  },
});

type Contributions = typeof plugin;
export interface TestingPlugin extends Contributions {}
export const testingPlugin: TestingPlugin = plugin;
