/** What an event comes to: the next state, and the effects that are to be carried out, in order. */
import type { Effect } from './events.js';
import type { Workspace } from './state.js';
import type { Saved } from './store.js';

export interface Change {
  readonly state: Workspace;
  readonly effects: readonly Effect[];
}

export const change = (state: Workspace, ...effects: Effect[]): Change => ({ state, effects });

export function andThen(first: Change, next: (state: Workspace) => Change): Change {
  const second = next(first.state);
  return change(second.state, ...first.effects, ...second.effects);
}

export const tell = (state: Workspace, notice: string, ...effects: Effect[]): Change =>
  change({ ...state, notice, noticeCount: state.noticeCount + 1 }, ...effects);

/** Only the changes go to storage, where another tab may have changed the other fields. */
export function save(state: Workspace, id: string, changes: Saved): Change {
  const saved = new Map(state.saved).set(id, { ...state.saved.get(id), ...changes });
  return change({ ...state, saved }, { type: 'save', id, changes });
}
