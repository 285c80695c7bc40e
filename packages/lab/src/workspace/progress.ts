/** How far the student has got, as it follows from the saved work. */
import type { LabelledStatus } from '@stateproof/kernel/internal';
import type { Sheet } from '../lab-data.js';
import type { Workspace } from './state.js';

/** Nothing, while the student has written nothing of their own. */
export function answerTo({ saved }: Workspace, { id, starter }: Sheet): string | undefined {
  const text = saved.get(id)?.text ?? starter;
  return text === starter || text.trim() === '' ? undefined : text;
}

export function outcomeOf(state: Workspace, sheet: Sheet): { status: LabelledStatus; score?: number } {
  if (answerTo(state, sheet) === undefined) return { status: 'missing' };
  return state.saved.get(sheet.id)?.outcome ?? { status: 'unchecked' };
}

function sum(numbers: readonly number[]): number {
  return Number(numbers.reduce((a, b) => a + b, 0).toFixed(2));
}

/** Such as "2 of 3 answered · 4 / 6 points". */
export function progressOf(state: Workspace): string {
  const { data, sheets } = state;
  if (data.mode === 'free') return '';
  const answers = sheets.filter((sheet) => answerTo(state, sheet) !== undefined);
  const answered = `${answers.length} of ${sheets.length} answered`;
  if (data.mode === 'homework') return answered;
  const score = sum(sheets.map((sheet) => outcomeOf(state, sheet).score ?? 0));
  const points = sum(sheets.map(({ problem }) => problem?.points ?? 0));
  return `${answered} · ${score} / ${points} points`;
}
