/** Why a PDA accepts a word, or does not: a run as a table, and how it ends. */
import { derive } from '@stateproof/grammar';
import { quote, quoteWord, readWord, type RunOptions, type Word, type WordInput } from '@stateproof/kernel';
import { pda, printStack, valid, type Pda } from '../pda.js';
import { runGrammarOf } from '../run-grammar.js';
import { acceptingRun, deterministicRun, leftoversReason, runWithLeftovers, type RunStep } from '../simulate.js';
import { findConflict } from './determinism.js';

const SHOWN = 30;

export function explain(m: Pda, input: WordInput, options?: RunOptions): string {
  const word = readWord(input, valid(m).alphabet);
  const { run, ending } = accountOf(valid(m), word, options);
  return [...(run ? [table(run, word)] : []), ...(ending ? [ending] : [])].join('\n');
}

/** Empty if it accepts. */
export function conclusion(m: Pda, input: WordInput, options?: RunOptions): string {
  return accountOf(valid(m), readWord(input, valid(m).alphabet), options).ending;
}

function accountOf(m: Pda, word: Word, options?: RunOptions): { run?: readonly RunStep[]; ending: string } {
  const accepting = acceptingRun(m, word, options);
  if (accepting) return { run: accepting, ending: '' };
  const almost = runWithLeftovers(m, word, options);
  if (almost) return { run: almost, ending: leftoversReason(m) };

  // With every state final, the machine accepts just the words that it can read to the end.
  const reader = runGrammarOf(pda({ ...m, finals: m.states, acceptBy: 'final' }), options).grammar;
  const { rejection } = derive(reader, word, options);
  const position = (options?.head ?? 0) + (rejection?.position ?? 0);
  const where = position === 0 ? 'at the start' : `after ${quoteWord(word.slice(0, position), m.alphabet)}`;
  const ending = rejection
    ? `No run can read ${quote(word[position])} ${where}.`
    : `No run that reads the whole word ends ${m.acceptBy === 'empty' ? 'with an empty stack' : 'in a final state'}.`;
  return { run: findConflict(m) ? undefined : deterministicRun(m, word, options), ending };
}

function table(run: readonly RunStep[], word: Word): string {
  const clipped = (symbols: Word): string => printStack(symbols.slice(0, SHOWN)) + (symbols.length > SHOWN ? '…' : '');
  const row = ({ state, position, stack }: RunStep): string[] => [
    state,
    clipped(word.slice(position, position + SHOWN + 1)),
    clipped(stack.toArray(SHOWN + 1)),
  ];
  const steps =
    run.length <= 200 ? run.map(row) : [...run.slice(0, SHOWN).map(row), ['…', '', ''], ...run.slice(-SHOWN).map(row)];
  const rows = [['state', 'unread', 'stack, top first'], ...steps];
  const widths = [0, 1].map((column) => Math.max(...rows.map((cells) => cells[column].length)));
  return rows
    .map((cells) =>
      cells
        .map((cell, column) => cell.padEnd(widths[column] ?? 0))
        .join('  ')
        .trimEnd(),
    )
    .join('\n');
}
