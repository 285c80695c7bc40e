/** What a page is given. It reaches the page's script as JSON. */
import type { Json, Trace, Word } from '@stateproof/kernel';
import type { Arrow } from './labels.js';

/** A diagram, with the names of its numbered nodes and edges. A grammar has its rules instead. */
export interface Picture {
  readonly svg?: string;
  readonly nodes: readonly string[];
  readonly edges: readonly (readonly [from: string, to: string])[];
  /** The same as text: a table of transitions, with its headings first. */
  readonly table: readonly (readonly string[])[];
  readonly rules?: readonly string[];
  /** Why there is no diagram. */
  readonly note?: string;
}

export interface PanelData {
  readonly title: string;
  readonly value: Json;
  /** The expression that was written, where its NFA is drawn. */
  readonly source?: string;
  readonly picture: Picture;
  /** For a kind whose simulator is not in the page: the runs of the words that were given. */
  readonly recorded?: readonly (Trace & { readonly word: Word })[];
  /** For such a kind too: its rules as they are drawn. */
  readonly arrows?: readonly Arrow[];
}

export interface PageData {
  readonly title: string;
  readonly note?: string;
  readonly panels: readonly PanelData[];
  /** As they would be typed. The page opens on the first. */
  readonly words: readonly string[];
  readonly head?: number;
  /** For a construction, whose inputs the panels are. */
  readonly steps?: readonly { readonly note: string; readonly picture?: Picture }[];
}
