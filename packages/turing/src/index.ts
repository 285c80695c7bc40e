export { buildingBlocks, type BuildingBlocks } from './combined/building-blocks.js';
export { ctm, type Ctm, type CtmStep } from './combined/ctm.js';
export { mttm, tm } from './constructors.js';
export type {
  LeftEnd,
  Move,
  Mttm,
  MttmDescription,
  MttmRule,
  Tm,
  TmDescription,
  TmRule,
  TuringMachine,
} from './kinds.js';
export { isDeterministic } from './observers/determinism.js';
export { branches } from './observers/branches.js';
export { explain } from './observers/explain.js';
export { warnings } from './observers/warnings.js';
export { turingPlugin, type TuringPlugin } from './plugin.js';
export type { TmConfiguration } from './running/execution.js';
export { accepts, apply, run, trace, type RunResult, type TmTrace } from './simulate.js';
export { concat, intersect, star, union } from './transformers/closure.js';
export { complement, difference } from './transformers/complement.js';
export { determinize } from './transformers/determinize.js';
export { toMachine } from './transformers/from-csg.js';
export { renameStates } from './transformers/rename-states.js';
export { toGrammar } from './transformers/to-grammar.js';
export { toTm } from './transformers/to-tm.js';
export { toTwoWay } from './transformers/operand.js';
