/** Which sheets there are, and which of them is open. */
import type { Sheet } from '../lab-data.js';
import { andThen, change, save, type Change } from './change.js';
import { asEdited, check, withVerdict } from './checking.js';
import { isFromLink, sheetInLink } from './link.js';
import { hideValue } from './shown-value.js';
import type { Draft, Workspace } from './state.js';
import { LAST, type Saved } from './store.js';
import { CHECKING } from './verdict-card.js';

export function visit(state: Workspace, fragment: string): Change {
  const linked = state.data.mode === 'free' ? sheetInLink(fragment) : undefined;
  const sheets = linked ? [...state.data.sheets, linked] : state.data.sheets;
  const ids = [LAST, ...sheets.map(({ id }) => id)];
  return change({ ...state, sheets, notice: undefined }, { type: 'load', ids });
}

/** Opens the link's sheet, or else the one that was open last. */
export function resume(state: Workspace, saved: Workspace['saved']): Change {
  const { sheets } = state;
  const last = sheets.find(({ id }) => id === saved.get(LAST)?.text);
  return openSheet({ ...state, saved }, sheets.find(isFromLink) ?? last ?? sheets[0]);
}

export function chooseSheet(state: Workspace, id: string): Change {
  const sheet = state.sheets.find((each) => each.id === id);
  return sheet ? openSheet({ ...state, notice: undefined }, sheet) : change(state);
}

function draftOf(sheet: Sheet, saved: Saved = {}): Draft {
  return {
    text: asEdited(saved.text ?? sheet.starter),
    reference: asEdited(saved.reference ?? sheet.reference ?? ''),
    words: saved.words ?? sheet.words ?? '',
    isAboutGrammars: saved.isAboutGrammars ?? false,
  };
}

export function openSheet(before: Workspace, sheet: Sheet): Change {
  const draft = draftOf(sheet, before.saved.get(sheet.id));
  const state = { ...before, sheet, opened: draft, draft, underlines: [], referenceUnderlines: [], transformers: [] };
  const remembered = save(withVerdict(state, CHECKING), LAST, { text: sheet.id });
  return andThen(andThen(remembered, hideValue), check);
}

/** If another tab has changed the open sheet, typing here must not undo that. */
export function followOtherTab(before: Workspace, id: string, saved: Saved): Change {
  const state = { ...before, saved: new Map(before.saved).set(id, saved) };
  const { sheet, draft } = state;
  const theirs = draftOf(sheet, saved);
  const fields = Object.keys(theirs) as (keyof Draft)[];
  const isBehind = id === sheet.id && fields.some((field) => theirs[field] !== draft[field]);
  return isBehind ? openSheet(state, sheet) : change(state);
}
