/** Files that the student saves: the hand-in, and pictures of an answer. */
import { change, tell, type Change } from './change.js';
import type { Effect } from './events.js';
import { extensionOf } from './file-type.js';
import { answerTo } from './progress.js';
import type { Workspace } from './state.js';

const stemFor = ({ sheet }: Workspace): string => (sheet.problem ? sheet.id : 'answer');

/** An assignment's zip has one file for each problem with an answer, named as the grader wants it. */
export function download(state: Workspace): Change {
  const { data, sheets, draft } = state;
  if (data.mode === 'free')
    return change(state, { type: 'saveFile', name: stemFor(state) + extensionOf(draft.text), text: draft.text });

  const texts: Record<string, string> = {};
  for (const sheet of sheets) {
    const text = answerTo(state, sheet);
    if (text !== undefined) texts[sheet.id + extensionOf(text, sheet.problem?.extension)] = text;
  }
  const count = Object.keys(texts).length;
  if (count === 0) return tell(state, 'There is nothing to hand in yet.');
  const stem = data.title.replace(/[^\p{L}\p{N}]+/gu, '-').replace(/^-|-$/g, '');
  const name = `${stem || 'answers'}.zip`;
  const notice = `${name} has your answers to ${count} of ${sheets.length} problems. Hand it in as it is.`;
  return tell(state, notice, { type: 'saveZip', name, texts });
}

export function exportValue(state: Workspace, extension: string): Change {
  if (!state.shown) return change(state);
  return change(state, { type: 'ask', job: 'exported', args: [state.shown.value, extension] });
}

export function saveExport(state: Workspace, extension: string, text: string, notes: readonly string[]): Change {
  const saving: Effect = { type: 'saveFile', name: stemFor(state) + extension, text };
  return notes.length > 0 ? tell(state, notes.join(' '), saving) : change(state, saving);
}
