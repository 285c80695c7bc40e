/** What a command hands back, and the parts of it that several commands share. */
import { extensionFor } from '@stateproof/formats';
import {
  contractsOf,
  printWord,
  StateproofError,
  worded,
  type Phrase,
  type Status,
  type Value,
  type Verdict,
  type Word,
} from '@stateproof/kernel';
import { STATUS_LABELS } from '@stateproof/kernel/internal';
import type { Colour, Line } from './terminal.js';
import type { Workbench } from './workbench.js';

export const EXIT = { done: 0, refuted: 1, badInput: 2, undecided: 3 } as const;

export interface Report {
  readonly exit: number;
  /** Printed under --json. */
  readonly data: object;
  readonly lines: readonly Line[];
  /** Whether `data` is a saved value, which the warnings must stay out of. */
  readonly isValue?: boolean;
}

export const STATUSES: Readonly<Record<Status, { exit: number; colour: Colour; mark: string }>> = {
  proved: { exit: EXIT.done, colour: 'green', mark: STATUS_LABELS.proved.sign },
  passed: { exit: EXIT.done, colour: 'green', mark: STATUS_LABELS.passed.sign },
  refuted: { exit: EXIT.refuted, colour: 'red', mark: STATUS_LABELS.refuted.sign },
  undecided: { exit: EXIT.undecided, colour: 'yellow', mark: STATUS_LABELS.undecided.sign },
};

const VERDICT_COLOURS: Readonly<Record<Verdict, Colour>> = { accept: 'green', reject: 'red', unknown: 'yellow' };

export const verdictLine = (verdict: Verdict, word: Word, x: Value): Line => [
  VERDICT_COLOURS[verdict],
  verdict.padEnd(7),
  `  ${printWord(word, x.alphabet)}`,
];

export const exitFor = (results: readonly { verdict: Verdict }[]): number =>
  results.some(({ verdict }) => verdict === 'unknown') ? EXIT.undecided : EXIT.done;

/** The run of `x` itself on a word, in its kind's own words or else as a list of configurations. */
export function explanation({ registry, options }: Workbench, x: Value, word: Word, head?: number): string | undefined {
  const { maxSteps } = options;
  if (contractsOf(registry).has('explain', x)) return contractsOf(registry).explain(x, word, { maxSteps, head });
  if (!contractsOf(registry).has('trace', x)) return undefined;
  const { path } = contractsOf(registry).trace(x, word, { maxSteps, head });
  const shown = path.slice(0, 200).map(({ state, ...rest }) => `${state} ${JSON.stringify(rest)}`);
  return [...shown, ...(path.length > shown.length ? ['…'] : [])].join('\n') || undefined;
}

export interface Destination {
  readonly output?: string;
  /** An extension, with or without its dot. */
  readonly format?: string;
}

/** Saves `x` to `output`, or prints it. With no `format`, a machine is printed as JSON, and anything else as its text. */
export function valueReport(bench: Workbench, x: Value, { output, format }: Destination): Report {
  if (output !== undefined) {
    bench.save(output, x);
    return { exit: EXIT.done, data: { output, kind: x.kind }, lines: [`Wrote ${output}.`] };
  }
  const lines = bench.options.json ? [] : [textOf(bench, x, format?.replace(/^\.?/, '.'))];
  return { exit: EXIT.done, data: bench.registry.toJSON(x), isValue: true, lines };
}

export const textOf = (bench: Workbench, x: Value, extension = extensionFor(bench.registry, x)): string =>
  bench.text(extension, x).trim();

/** The library's messages mention its options. On the command line, those are flags. */
export const withFlags = (phrase: Phrase | string): string =>
  worded(
    phrase,
    ({ option, value }) =>
      `--${option.replace(/[A-Z]/g, (c) => `-${c.toLowerCase()}`)}${value === undefined ? '' : ` ${value}`}`,
  );

export const messageOf = (error: Error): string =>
  error instanceof StateproofError ? withFlags(error.phrase) : error.message;
