/** From an edit to its verdict. The worker first says what it has read, and later how that was marked. */
import { andThen, change, save, type Change } from './change.js';
import { extensionOf } from './file-type.js';
import { isFromLink } from './link.js';
import type { Read, Result, Typed, Work } from './messages.js';
import { hideValue, showValue } from './shown-value.js';
import type { Draft, Workspace } from './state.js';
import { cardOf, NOT_STARTED, NOT_TRUSTED, WELCOME, type VerdictCard } from './verdict-card.js';

/** From the last key to the check. */
const DEBOUNCE_MS = 150;
/** How long a check runs before the student is offered to stop it. */
const PATIENCE_MS = 600;
const FIRST_TRANSFORMER = 'minimize';

/** An editor has one sort of line ending, and a draft must be just what its editor holds. */
export const asEdited = (text: string): string => text.replace(/\r\n?/g, '\n');

export function edit(state: Workspace, changes: Partial<Draft>): Change {
  const draft = { ...state.draft, ...changes };
  const { text, reference, isAboutGrammars } = draft;
  const work = { text, reference, isAboutGrammars, outcome: undefined };
  const saved = save({ ...state, draft, isStale: true }, state.sheet.id, work);
  return change(
    saved.state,
    ...saved.effects,
    { type: 'drop', job: 'check' },
    { type: 'wait', ms: DEBOUNCE_MS, event: { type: 'check' } },
  );
}

export const replaceAnswer = (state: Workspace, text: string): Change => edit(state, { text: asEdited(text) });

function typed(text: string, written?: string): Typed | undefined {
  return text.trim() === '' ? undefined : { text, extension: extensionOf(text, written) };
}

/** Nothing, while the answer is empty. */
export function workOf({ sheet, draft }: Workspace): Work | undefined {
  const answer = typed(draft.text, sheet.problem?.extension);
  return answer && { sheet, answer, reference: typed(draft.reference), isAboutGrammars: draft.isAboutGrammars };
}

export function needsTrust({ sheet, trusted }: Workspace, { answer, reference }: Work): boolean {
  const hasCode = answer.extension === '.ts' || reference?.extension === '.ts';
  return hasCode && isFromLink(sheet) && !trusted.includes(sheet.id);
}

export const withVerdict = (state: Workspace, verdict: VerdictCard): Workspace => ({
  ...state,
  verdict,
  isStale: false,
});

/** Shows a verdict that no running check may replace. */
export const conclude = (state: Workspace, verdict: VerdictCard): Change =>
  change(withVerdict(state, verdict), { type: 'stopWaiting' }, { type: 'drop', job: 'check' });

export function check(before: Workspace, wantsHint = false): Change {
  const { problem, starter } = before.sheet;
  const work = workOf(before);
  const extension = work?.answer.extension;
  const isProof = extension === '.proof' || (extension === '.ts' && /\bpump\b/.test(before.draft.text));
  const state = { ...before, extension, isProof, value: undefined };

  if (!work || (problem && work.answer.text === starter)) {
    const emptied = { ...state, underlines: [], transformers: [] };
    return andThen(conclude(emptied, problem ? NOT_STARTED : WELCOME), hideValue);
  }
  if (needsTrust(state, work)) return conclude(state, NOT_TRUSTED);
  return change(
    state,
    { type: 'wait', ms: PATIENCE_MS, event: { type: 'checkIsSlow' } },
    { type: 'ask', job: 'check', args: [{ ...work, wantsHint }] },
  );
}

export function showRead(before: Workspace, { value, underlines, referenceUnderlines, transformers }: Read): Change {
  let state: Workspace = { ...before, value, underlines, referenceUnderlines };
  if (transformers.length > 0) {
    const preferred = [state.transformer, FIRST_TRANSFORMER].find((name) => name && transformers.includes(name));
    state = { ...state, transformers, transformer: preferred ?? transformers[0] };
  }
  const isReadableProof = !value && underlines.length === 0 && state.extension === '.proof';
  return isReadableProof ? hideValue(state) : showValue(state, value);
}

export function showResult(state: Workspace, { wantsHint = false }: Work, result: Result): Change {
  const { problem, id } = state.sheet;
  const { status, score, places } = result;
  let done = conclude(state, cardOf(result, { problem, hasValue: state.value !== undefined, wantsHint }));
  if (places) done = andThen(done, (next) => showValue(next, next.value, places));
  if (problem) done = andThen(done, (next) => save(next, id, { outcome: { status, score } }));
  return done;
}
