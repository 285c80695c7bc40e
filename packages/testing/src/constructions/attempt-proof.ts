/** Has a theorem's prover look at a construction. The construction only describes itself, so it cannot claim a proof. */
import { symbolicOf, theoremOf, type AnyTransformer, type Value } from '@stateproof/kernel';
import { onSymbols, type Campaign, type Outcome } from './campaign.js';
import type { TransformerOptions } from './result-judge.js';

interface Attempt {
  /** A sentence that says what was proved. */
  readonly claim?: string;
  /** Completes "This is a test, not a proof, because…". */
  readonly obstacle?: string;
  /** Operands on which the construction was seen to fail. */
  readonly suspects?: readonly (readonly Value[])[];
}

export function* attemptProof(
  t: AnyTransformer,
  options: TransformerOptions,
  flawIn: (inputs: readonly Value[], outcome: Outcome) => unknown,
): Campaign<Attempt> {
  const theorem = theoremOf(options.law ?? t.law);
  if (options.inputs) return {};
  if (!theorem || options.reference)
    return symbolicOf(t.run) ? { obstacle: 'only a theorem in set-builder notation can be proved' } : {};
  if (t.ensures ?? t.parameters)
    return { obstacle: 'the prover speaks only of languages, and not of ensures or parameters' };
  if (t.alphabet?.join() !== theorem.alphabet.join()) return { obstacle: "its alphabet is not the theorem's" };

  const answer = yield [onSymbols(t.from.length)];
  const description = 'result' in answer ? answer.result : undefined;
  if (typeof description !== 'object' || description === null)
    return { obstacle: 'only what is written with defineConstruction can be proved' };
  const proof = theorem.prove(description);
  for (let step = proof.next(); ; step = proof.next()) {
    if (step.done && step.value !== true) return { obstacle: step.value };
    if (step.done) {
      const operands = t.from.length === 1 ? 'every DFA' : 'all DFAs';
      return { claim: `for ${operands} over {${theorem.alphabet.join(', ')}}, its result accepts ${theorem.text}.` };
    }
    const inputs = step.value;
    if (options.assumes?.(...inputs) !== false && flawIn(inputs, yield inputs) !== undefined)
      return { suspects: [inputs], obstacle: 'it failed once, and not when that was repeated' };
  }
}
