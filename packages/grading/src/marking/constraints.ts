/** The constraints on an answer's form. Each gives what is wrong, or nothing. */
import type { CfgRule } from '@stateproof/grammar';
import { plural, type Core, type Value, type Word } from '@stateproof/kernel';
import type { Constraints } from '../assignment.js';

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
  const forms = {
    chomsky: ['in Chomsky normal form', () => holds('isChomsky')],
    greibach: ['in Greibach normal form', () => holds('isGreibach')],
    'left-linear': ['that is left-linear', () => isLinear(x, 'left')],
    'right-linear': ['that is right-linear', () => isLinear(x, 'right')],
  } as const;
  if (normalForm && !forms[normalForm][1]()) return `The answer must be a grammar ${forms[normalForm][0]}.`;
  const [size, noun] = x.nonterminals ? [x.nonterminals.length, 'nonterminal'] : [x.states?.length, 'state'];
  if (maxStates !== undefined && (size ?? Infinity) > maxStates)
    return `The answer may have at most ${plural(maxStates, noun)}, but ${size ? `has ${size}` : `is a ${x.kind}`}.`;
  return undefined;
}

/** A wrong answer that is not minimal is still shown its counterexample, from which it learns more. */
export function whyNotMinimal(registry: Core, x: Value): string | undefined {
  if (x.kind !== 'dfa') return `The answer must be a minimal DFA, but is of kind ${x.kind}.`;
  return registry.call('isMinimal', x)
    ? undefined
    : 'The language is right, but the DFA is not minimal: some of its states can be merged or dropped.';
}

/** Every rule has at most one nonterminal, at that end of its right side. */
function isLinear({ kind, rules = [], nonterminals = [] }: Sized, end: 'left' | 'right'): boolean {
  const inner = (body: Word): Word => (end === 'left' ? body.slice(1) : body.slice(0, -1));
  const names = new Set(nonterminals);
  return (
    (kind === 'rg' || kind === 'cfg') &&
    (rules as CfgRule[]).every(([, body]) => !inner(body).some((symbol) => names.has(symbol)))
  );
}
