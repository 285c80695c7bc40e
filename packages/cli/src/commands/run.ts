import { aboutKind, contractsOf, printWord, type Value, type Verdict, type Word } from '@stateproof/kernel';
import { standard } from '@stateproof/standard';
import type { RunResult } from '@stateproof/turing';
import { exitFor, explanation, verdictLine, type Report } from '../report.js';
import { indented } from '../terminal.js';
import type { Workbench } from '../workbench.js';

export interface RunCommandOptions {
  readonly trace?: boolean;
  readonly head?: number;
}

interface Result extends Partial<RunResult> {
  readonly word: Word;
  readonly verdict: Verdict;
  readonly output?: Word;
  readonly explanation?: string;
}

const SHOWN_CELLS = 200;

export async function run(
  bench: Workbench,
  file: string,
  typed: readonly string[],
  options: RunCommandOptions,
): Promise<Report> {
  const { registry } = bench;
  const { value: read, text: source } = await bench.reading(file);
  // A machine whose file stores no alphabet runs on any symbols, even those that it does not mention.
  const x =
    standard.guessedAlphabet(read)?.over([...new Set([...read.alphabet, ...typed.join('').replace(/[\s_□ε]/g, '')])]) ??
    read;
  const hasTape = contractsOf(registry).has('run', x);
  const onlyComputes = hasTape && 'finals' in x && !('accept' in x);
  const results = typed.map((text): Result => {
    // A machine with no states that accept or reject is started on a whole tape. So is a typed one, if it is given blanks.
    const takesTape =
      hasTape && (!('accept' in x) || (source !== undefined && 'blank' in x && text.includes(x.blank as string)));
    const word = bench.word(text, x, takesTape || (hasTape && options.head !== undefined));
    const isTape = hasTape && word.some((symbol) => !x.alphabet.includes(symbol));
    const start = {
      ...bench.limits,
      maxSteps: bench.options.maxSteps,
      head: options.head ?? (isTape && takesTape ? 0 : undefined),
    };
    const runs = hasTape && (!isTape || start.head !== undefined);
    const outcome = runs ? contractsOf(registry).run(x, word, start) : { verdict: registry.apply(x, word, start) };
    const writes = outcome.verdict === 'accept' && contractsOf(registry).has('transduce', x);
    return {
      word,
      ...outcome,
      ...(writes && { output: contractsOf(registry).transduce(x, word) }),
      ...(options.trace && traced(bench, x, word, start.head, !onlyComputes)),
    };
  });
  const lines = results.flatMap((result) => {
    const details = result.explanation ?? (result.output ? `output: ${printWord(result.output)}` : finalTape(result));
    return [verdictLine(result.verdict, result.word, x), ...(details ? [indented(details, 2)] : [])];
  });
  return { exit: exitFor(results), data: { results }, lines };
}

function finalTape({ tape, head = 0, state, steps, reason }: Result): string | undefined {
  if (!tape) return undefined;
  const from = Math.max(0, head - SHOWN_CELLS);
  const cells = tape.slice(from, head + SHOWN_CELLS).map((symbol, i) => (from + i === head ? `[${symbol}]` : symbol));
  const shown = `${from > 0 ? '… ' : ''}${cells.join(' ')}${head + SHOWN_CELLS < tape.length ? ' …' : ''}`;
  return `${shown}  (state ${state}, step ${steps})${reason ? `\n${reason}` : ''}`;
}

/** An expression has no path of its own, so its NFA's is shown. */
function traced(
  bench: Workbench,
  given: Value,
  word: Word,
  head: number | undefined,
  hasVerdict: boolean,
): { explanation?: string } {
  const { registry, options } = bench;
  const lab = contractsOf(registry);
  const explainsSteps =
    lab.has('derive', given) || (lab.has('explain', given) && !aboutKind(registry, given.kind).isRegular);
  const hasNoPath = !explainsSteps && !lab.has('trace', given);
  const x = hasNoPath && lab.has('toNfa', given) ? lab.toNfa(given, bench.limits) : given;
  const observer = options.json && hasVerdict && (['derive', 'trace'] as const).find((name) => lab.has(name, x));
  const details = observer ? lab[observer](x, word, { maxSteps: options.maxSteps, head }) : {};
  const text = explanation(bench, x, word, head);
  return { ...details, explanation: text && x !== given ? `In its NFA: ${text}` : text };
}
