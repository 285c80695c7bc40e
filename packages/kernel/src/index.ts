export { DEFAULT_LIMITS, limitOf, wholeNumber, type Limits, type RunOptions } from './budget.js';
export { Definition, isEpsilon, type Among, type Names } from './definition.js';
export {
  DefinitionError,
  didYouMean,
  LimitError,
  plural,
  quote,
  StateproofError,
  UndecidedError,
  UnsupportedError,
  type Fault,
} from './errors.js';
export { toJSON, type Json } from './json.js';
export type { Binary, Methods, Unary } from './methods.js';
export type { Entry } from './operations.js';
export {
  defineObserver,
  definePlugin,
  defineSimulator,
  defineTransformer,
  type AnyObserver,
  type AnyTransformer,
  type Context,
  type Observer,
  type Operands,
  type Plugin,
  type Refusal,
  type Signature,
  type Simulator,
  type Step,
  type Transformer,
} from './plugin.js';
export { DEFAULT_SEED, seededRandom, type Random, type SampleOptions } from './random.js';
export { createRegistry, type Core, type Extensible, type Registry } from './registry.js';
export {
  alphabetOf,
  BLANK,
  distinctNames,
  EPSILON,
  freeze,
  freshName,
  isValue,
  LEFT,
  RIGHT,
  STAY,
  wrongKind,
  type Grammar,
  type Kind,
  type Machine,
  type Value,
  type ValueOf,
} from './value.js';
export { isAccept, type Check, type Comparison, type Status, type Trace, type Verdict } from './verdict.js';
export { EPSILON_SIGNS, printWord, quoteWord, readWord, type Word, type WordInput } from './word.js';
