/** Short keys by which wrong answers are grouped. No mark depends on them. */
import { contractsOf, StateproofError, type Core, type Value } from '@stateproof/kernel';

/** Two multiplicative hashes side by side, 64 bits in all. */
export function hashOf(data: unknown): string {
  const text = JSON.stringify(data);
  let first = 1;
  let second = 2;
  for (let i = 0; i < text.length; i++) {
    first = Math.imul(first ^ text.charCodeAt(i), 0x01000193);
    second = Math.imul(second ^ (second >>> 15) ^ text.charCodeAt(i), 0x9e3779b1);
  }
  return [first, second].map((hash) => (hash >>> 0).toString(36)).join('-');
}

/** Two regular languages are equal just when their trimmed minimal DFAs are. Nothing, if `x` has none that is small. */
export function exactFingerprint(registry: Core, x: Value): string | undefined {
  const lab = contractsOf(registry);
  if (!lab.can('minimize', x)) return undefined;
  try {
    const sorted = registry.fromJSON({ ...lab.toNfa(x), alphabet: x.alphabet.toSorted() });
    const { start, finals, rules } = lab.trim(lab.minimize(sorted, { maxStates: 2000 }));
    const numbers = new Map([start, ...rules.map(([, , to]) => to)].map((state, i) => [state, i]));
    return hashOf([
      finals.map((state) => numbers.get(state)),
      rules.map(([from, a, to]) => [numbers.get(from), a, numbers.get(to)]),
    ]);
  } catch (error) {
    if (error instanceof StateproofError) return undefined;
    throw error;
  }
}
