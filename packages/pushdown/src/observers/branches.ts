/** The configurations that a PDA first reaches after 0, 1, 2, … moves. If an ε-loop pushes, there is no last. */
import { readWord, type WordInput } from '@stateproof/kernel';
import { valid, type Pda } from '../pda.js';
import { configurationOf, firstStep, follow, rulesAt, type PdaConfiguration } from '../simulate.js';

export function* branches(given: Pda, input: WordInput): Generator<PdaConfiguration[], void, undefined> {
  const m = valid(given);
  const word = readWord(input, m.alphabet);
  const seen = new Set<string>();
  for (
    let live = [firstStep(m)];
    ;
    live = live.flatMap((step) => rulesAt(m, word, step).map((rule) => follow(rule, step)))
  ) {
    live = live.filter(
      ({ state, position, stack }) => seen.size < seen.add(JSON.stringify([state, position, stack.toArray()])).size,
    );
    if (live.length === 0) return;
    yield live.map(configurationOf);
  }
}
