import type { Value, Word } from '@stateproof/kernel';
import { exitFor, explanation, verdictLine, type Report } from '../report.js';
import { indented } from '../terminal.js';
import type { Workbench } from '../workbench.js';

export interface RunCommandOptions {
  readonly trace?: boolean;
}

export async function run(
  bench: Workbench,
  file: string,
  typed: readonly string[],
  options: RunCommandOptions,
): Promise<Report> {
  const x = await bench.value(file);
  const { maxSteps } = bench.options;
  const results = typed.map((text) => {
    const word = bench.word(text, x);
    const verdict = bench.registry.apply(x, word, { maxSteps });
    return { word, verdict, ...(options.trace ? traced(bench, x, word) : {}) };
  });
  const lines = results.flatMap(({ word, verdict, explanation }) => [
    verdictLine(verdict, word, x),
    ...(explanation ? [indented(explanation, 2)] : []),
  ]);
  return { exit: exitFor(results), data: { results }, lines };
}

/** An expression has no path of its own, so its NFA's is shown. */
function traced(bench: Workbench, given: Value, word: Word): { explanation?: string } {
  const { registry, options } = bench;
  const x = given.kind === 'regex' ? registry.convert(given, 'nfa', bench.limits) : given;
  const observer = ['derive', 'trace'].find((name) => registry.supports(name, x) === 'directly');
  const details =
    options.json && observer ? (registry.call(observer, x, word, { maxSteps: options.maxSteps }) as object) : {};
  const text = explanation(bench, x, word);
  return { ...details, explanation: text && x !== given ? `In its NFA: ${text}` : text };
}
