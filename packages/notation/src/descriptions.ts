/** What the tools need to know of the kind, and languages to test constructions on. */
import { describeKind, type Contribution, type Draw } from '@stateproof/kernel';
import { Printer } from './text/print.js';

function random(draw: Draw): object {
  const alphabet = draw.alphabet();
  const [a, b] = draw.several(2, () => new Printer().symbol(draw.pick(alphabet)));
  const [sign, n] = [draw.pick(['=', '≠', '<', '≥']), draw.below(3)];
  const source = draw.pick([
    `{ ${a}^i ${b}^j | i ${sign} j + ${n} }`,
    `{ w ∈ Σ* | #${a}(w) ${sign} ${n} }`,
    `{ w ${b} w^R | w ∈ Σ*, |w| ${sign} ${n} }`,
  ]);
  return { alphabet, source };
}

export const descriptions: readonly Contribution[] = [
  describeKind({ kind: 'language', title: 'Language', noun: 'language', isStatement: true, inputs: { random } }),
];
