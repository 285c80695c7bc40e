/** All that a lab knows, as plain values that never change. `update` makes the next state from an event. */
import type { Picture } from '@stateproof/diagram/internal';
import type { Json, Place, Verdict } from '@stateproof/kernel';
import type { LabData, Sheet } from '../lab-data.js';
import type { Underline } from './messages.js';
import type { Saved } from './store.js';
import { CHECKING, type VerdictCard } from './verdict-card.js';

/** What the student has entered on the open sheet. */
export interface Draft {
  readonly text: string;
  readonly reference: string;
  readonly words: string;
  readonly isAboutGrammars: boolean;
}

export interface TriedWord {
  readonly word: string;
  readonly verdict: Verdict;
  readonly output?: string;
}

/** Why the worker could not do a job. */
export interface Failure {
  readonly failure: string;
}

/** The last answer that could be read. Its picture and its verdicts come later than it does. */
export interface Shown {
  readonly value: Json;
  readonly places?: readonly Place[];
  /** Whether the text has since become unreadable. */
  readonly isOld: boolean;
  readonly drawing?: { readonly title: string; readonly picture: Picture } | Failure;
  readonly tried: readonly TriedWord[] | Failure;
}

/** A page that steps through a run or a construction. */
export interface Steps {
  readonly title: string;
  /** Nothing, until it has been drawn. */
  readonly html?: string;
  /** The result of a construction, which the student may take as their answer. */
  readonly result?: string;
}

export interface NamedFile {
  readonly name: string;
  readonly content: Uint8Array;
}

/** The files of a zip are turned into text one after another. */
export interface Opening {
  readonly files: readonly NamedFile[];
  /** The number of the file that is with the worker, and the sheet that it is for. */
  readonly at: number;
  readonly sheet: Sheet;
  readonly notes: readonly string[];
}

export interface Workspace {
  readonly data: LabData;
  /** The page's own sheets, and then the one from its link. */
  readonly sheets: readonly Sheet[];
  /** By a sheet's id, the work that has been given to storage or found there. */
  readonly saved: ReadonlyMap<string, Saved>;
  readonly isStorageRefused: boolean;
  /** The links whose code the student has agreed to run. */
  readonly trusted: readonly string[];

  readonly sheet: Sheet;
  /** The draft as it was when the sheet was opened. Every later change is an edit, which an editor can undo. */
  readonly opened: Draft;
  readonly draft: Draft;

  /** The ending that the answer had when it was last checked. */
  readonly extension?: string;
  /** Whether the answer is a proof, which may be about grammars. */
  readonly isProof: boolean;
  readonly underlines: readonly Underline[];
  readonly referenceUnderlines: readonly Underline[];
  /** What the latest check read, if it could. */
  readonly value?: Json;
  readonly verdict: VerdictCard;
  /** While the text is ahead of the verdict. */
  readonly isStale: boolean;

  readonly shown?: Shown;
  readonly transformers: readonly string[];
  /** The choice lasts while none is offered. */
  readonly transformer?: string;
  readonly steps?: Steps;
  readonly opening?: Opening;
  readonly notice?: string;
  /** How many notices there have been, so that one which repeats the last is still news. */
  readonly noticeCount: number;
}

const BLANK: Draft = { text: '', reference: '', words: '', isAboutGrammars: false };

/** Nothing is loaded or checked until the event `visited`. */
export const workspaceOf = (data: LabData): Workspace => ({
  data,
  sheets: data.sheets,
  saved: new Map(),
  isStorageRefused: false,
  trusted: [],
  sheet: data.sheets[0],
  opened: BLANK,
  draft: BLANK,
  isProof: false,
  underlines: [],
  referenceUnderlines: [],
  verdict: CHECKING,
  isStale: false,
  transformers: [],
  noticeCount: 0,
});
