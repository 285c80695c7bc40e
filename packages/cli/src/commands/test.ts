import { DEFAULT_SEED, type SampleOptions } from '@stateproof/kernel';
import { testingPlugin } from '@stateproof/testing';
import { exitFor, verdictLine, type Report } from '../report.js';
import type { Workbench } from '../workbench.js';

export async function test(
  bench: Workbench,
  file: string,
  { count, seed = DEFAULT_SEED }: SampleOptions,
): Promise<Report> {
  const x = await bench.value(file);
  const results = testingPlugin.tools.testWords(bench.registry)(x, { count, seed, maxSteps: bench.options.maxSteps });
  return {
    exit: exitFor(results),
    data: { seed, results },
    lines: results.map(({ word, verdict }) => verdictLine(verdict, word, x)),
  };
}
