/** The beginning of a `.machine` file, of the kind that a problem expects. */
import { aboutKind } from '@stateproof/kernel';
import type { ValueProblem } from '../problem.js';
import type { Setting, ValueSort } from '../sort.js';
import { fileOptionsOf } from '../values/reading.js';
import { answerKindOf } from '../values/value-problem.js';

const asTyped = (symbol: string): string => (/^\w+$/.test(symbol) ? symbol : JSON.stringify(symbol));

/** It is empty unless the answer is a machine. `names` are those of the start state, and of one other. */
export function machineStarter(
  sort: ValueSort<ValueProblem>,
  problem: ValueProblem,
  setting: Setting,
  names = { start: 'q0', other: 'q1' },
): string {
  const kind = answerKindOf(sort, problem, setting);
  const text = kind === undefined ? undefined : aboutKind(setting.registry, kind).text;
  if (!text) return '';

  const alphabet = problem.expects;
  const lines = [kind];
  if (alphabet) lines.push(`alphabet: ${alphabet.map(asTyped).join(', ')}`);
  lines.push(`start: ${names.start}`);
  if ('finals' in text.fields) lines.push('finals: ');
  lines.push(...(text.starterLines?.({ ...fileOptionsOf(problem) }) ?? []));
  const label = text.sampleLabel ?? alphabet?.[0] ?? 'a';
  lines.push(`// An edge on each line, as in   ${names.start} -> ${names.other}: ${label}`);
  return `${lines.join('\n')}\n`;
}
