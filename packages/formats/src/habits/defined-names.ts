/** The names that a text defines: the left sides of its rules, or its named subexpressions. */
import { ANY_ARROW, matchesIn, pattern } from '@stateproof/kernel/internal';
import type { Draft } from './draft.js';

const DEFINED = pattern`(?<![\p{L}\p{N}_])([\p{L}\p{N}_]+)['>]{0,9}\s{0,9}(?:${ANY_ARROW}|[>=:])`;

/** The same for S0, S_0, S_{0}, S₀ and <S0>. */
export const plainName = (name: string): string =>
  name
    .replace(/[’′]/g, "'")
    .normalize('NFKC')
    .replace(/[_{}<>]/g, '');

/** Each name, with how often it is defined. */
export function namesDefinedIn(text: string): ReadonlyMap<string, number> {
  const counts = new Map<string, number>();
  for (const [, name] of matchesIn(text, DEFINED, 'gu')) counts.set(name, (counts.get(name) ?? 0) + 1);
  return counts;
}

const known = new WeakMap<Draft, ReadonlyMap<string, number>>();

/** This is asked for each remark of a draft, so it is worked out once. */
export function namesDefinedBy(draft: Draft): ReadonlyMap<string, number> {
  const names = known.get(draft) ?? namesDefinedIn(draft.text);
  known.set(draft, names);
  return names;
}
