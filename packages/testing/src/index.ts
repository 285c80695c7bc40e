export type { Counterexample } from './difference-search.js';
export type { Language, Predicate } from './judge.js';
export { testingPlugin, type TestingPlugin } from './plugin.js';
export type { EquivalenceCheck, EquivalenceOptions } from './test-equivalence.js';
export type { TestedWord, TestWordsOptions } from './test-words.js';
export type { Computation, ComputationCheck, ComputationOptions, TapeAndHead } from './check-computation.js';
