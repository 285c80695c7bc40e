import type { FiniteAutomaton } from '@stateproof/finite';
import type { Cfg } from '@stateproof/grammar';
import type { Limits } from '@stateproof/kernel';
import { compile } from '../combined/compile.js';
import { valid } from '../constructors.js';
import type { Tm } from '../kinds.js';
import type { AnyTm } from '../simulate.js';
import { fromAutomaton } from './from-automaton.js';
import { fromCfg } from './from-cfg.js';
import { oneTape } from './one-tape.js';

/** An ordinary one-tape machine for the same language. */
export function toTm(x: AnyTm | FiniteAutomaton | Cfg, limits?: Limits): Tm {
  if (x.kind === 'ctm') return compile(x, limits).machine;
  if (x.kind === 'mttm') return oneTape(x, limits);
  if (x.kind === 'tm') return valid(x);
  return x.kind === 'cfg' ? fromCfg(x, limits) : fromAutomaton(x, limits);
}
