import type { LabEvent } from '../workspace/events.js';
import type { Workspace } from '../workspace/state.js';

export type Send = (event: LabEvent) => void;

/** A view draws the state and sends events. It decides nothing. */
export interface ViewProps {
  /** Begins the id of each element, and is another for each lab in the page. */
  readonly id: string;
  readonly state: Workspace;
  readonly send: Send;
}
