/** The constraints on an answer's form. Each gives what is wrong, or nothing. */
import { plural, type Core, type Value } from '@stateproof/kernel';
import type { Constraints } from '../assignment.js';
import { LIMITS } from './mark.js';

/** A file is read as the narrowest kind that fits, which must not count against it. */
const ALSO_COUNTS_AS: Readonly<Record<string, readonly string[]>> = { dfa: ['nfa'], rg: ['cfg', 'csg'], cfg: ['csg'] };

export const hasAllowedKind = ({ kind }: Value, { kinds }: Constraints): boolean =>
  !kinds ||
  [kind, ...(Object.hasOwn(ALSO_COUNTS_AS, kind) ? ALSO_COUNTS_AS[kind] : [])].some((name) => kinds.includes(name));

type Sized = Value & {
  readonly states?: readonly string[];
  readonly nonterminals?: readonly string[];
  readonly rules?: readonly unknown[];
};

export function brokenConstraint(registry: Core, x: Sized, constraints: Constraints): string | undefined {
  const { kinds = [], deterministic, maxStates, normalForm } = constraints;
  const holds = (observer: string): boolean =>
    registry.supports(observer, x) === 'directly' && registry.call(observer, x) === true;
  if (!hasAllowedKind(x, constraints))
    return `The answer must be of kind ${kinds.join(' or ')}, but is of kind ${x.kind}.`;
  if (deterministic && !holds('isDeterministic') && !registry.supports('transduce', x)) {
    const conflict = x.kind === 'pda' ? (registry.call('findConflict', x) as { message: string }).message : '';
    return `The answer must be a deterministic machine. ${conflict}`.trim();
  }
  if (normalForm && !holds(normalForm === 'chomsky' ? 'isChomsky' : 'isGreibach')) {
    return `The answer must be a grammar in ${normalForm === 'chomsky' ? 'Chomsky' : 'Greibach'} normal form.`;
  }
  const [size, noun] = x.nonterminals ? [x.nonterminals.length, 'nonterminal'] : [x.states?.length, 'state'];
  if (maxStates !== undefined && (size ?? Infinity) > maxStates)
    return `The answer may have at most ${plural(maxStates, noun)}, but ${size ? `has ${size}` : `is a ${x.kind}`}.`;
  return undefined;
}

/** Asked only of a right answer, since a wrong one learns more from its counterexample. */
export function whyNotMinimal(registry: Core, x: Sized): string | undefined {
  const { states = [], rules = [] } = x;
  if (x.kind !== 'dfa') return `The answer must be a minimal DFA, but is of kind ${x.kind}.`;
  const complete = registry.call('minimize', x, LIMITS) as Sized;
  const least =
    rules.length === states.length * x.alphabet.length ? complete : (registry.call('trim', complete) as Sized);
  // A partial machine may still draw its trap.
  const isMinimal =
    states.length <= (least.states?.length ?? 0) ||
    (states.length === complete.states?.length &&
      (registry.call('trim', x) as Sized).states?.length === least.states?.length);
  return isMinimal
    ? undefined
    : 'The language is right, but the DFA is not minimal: some of its states can be merged or dropped.';
}
