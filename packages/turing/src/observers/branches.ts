/** The configurations that a Turing machine first reaches after 0, 1, 2, … steps. There may be no last. */
import type { RunOptions, WordInput } from '@stateproof/kernel';
import type { TmConfiguration } from '../running/execution.js';
import { execute, type AnyTm } from '../simulate.js';

export function* branches(
  m: AnyTm,
  input: WordInput,
  options?: Pick<RunOptions, 'head'>,
): Generator<TmConfiguration[], void, undefined> {
  const execution = execute(m, input, { head: options?.head, maxSteps: 0 });
  const seen = new Set<string>();
  for (let live = [execution.restart()]; ;) {
    live = live.filter((machine) => seen.size < seen.add(JSON.stringify(execution.describe(machine))).size);
    if (live.length === 0) return;
    yield live.map((machine) => execution.describe(machine));
    live = live.flatMap((machine) =>
      machine.choices().flatMap((action) => (machine.fallsOff(action) ? [] : machine.after(action))),
    );
  }
}
