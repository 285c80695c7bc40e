// The registry: values, plugins, extension points, and how a call finds its operation.
export { defineExtension, type Extension } from './registry/extension.js';
export { toJSON } from './registry/json.js';
export type { Binary, Methods, Unary } from './registry/methods.js';
export type {
  AnyObserver,
  AnyTransformer,
  Context,
  Contribution,
  Core,
  Entry,
  Observer,
  Operands,
  Plugin,
  Refusal,
  Signature,
  Simulator,
  Step,
  Transformer,
} from './registry/plugin.js';
export { createRegistry, type Extensible, type Registry } from './registry/registry.js';
export {
  BLANK,
  EPSILON,
  isValue,
  LEFT,
  RIGHT,
  STAY,
  type Grammar,
  type Json,
  type Kind,
  type Machine,
  type Value,
  type ValueOf,
} from './registry/value.js';
export { isAccept, type Check, type Comparison, type Status, type Trace, type Verdict } from './registry/verdict.js';

// The contracts between the families and the tools.
export {
  aboutKind,
  describeKind,
  kindDescriptions,
  type Configuration,
  type Draw,
  type InputSource,
  type KindDescription,
  type Rule,
  type Stepping,
  type Tier,
} from './contracts/kinds.js';
export type { FieldForm, Label, MachineText } from './contracts/machine-text.js';
export { contractsOf, type Contracts, type Tree } from './contracts/operations.js';
export type { Place, Repair, Target } from './contracts/repairs.js';
export { symbolicOf, theoremOf, type Symbolic, type Theorem } from './contracts/theorems.js';
export { observerViews, type Block, type ObserverView } from './contracts/views.js';

// The toolkit for writing plugins, constructors and messages.
export {
  DEFAULT_LIMITS,
  limitOf,
  ruleLimitOf,
  unlessTooLarge,
  wholeNumber,
  type Limits,
  type RunOptions,
} from './toolkit/budget.js';
export { defineObserver, definePlugin, defineSimulator, defineTransformer } from './toolkit/define.js';
export { Definition, isEpsilon, type Among, type Names } from './toolkit/definition.js';
export {
  closest,
  DefinitionError,
  didYouMean,
  fault,
  LimitError,
  plural,
  quote,
  StateproofError,
  UndecidedError,
  UnsupportedError,
  type Fault,
  type FaultCode,
} from './toolkit/errors.js';
export { wrongKind } from './toolkit/misuse.js';
export { DEFAULT_SEED, seededRandom, type Random, type SampleOptions } from './toolkit/random.js';
export { alphabetOf, distinctNames, freeze, freshName } from './toolkit/values.js';
export { EPSILON_SIGNS } from './toolkit/signs.js';
export { printWord, quoteWord, readWord, type Word, type WordInput } from './toolkit/word.js';
export { option, say, worded, type Mention, type Phrase } from './toolkit/wording.js';
