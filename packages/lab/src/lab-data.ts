/** What the page is given. It reaches the page's script as JSON. */
import type { Assignment } from '@stateproof/exercise';

/** A problem, an example, or the student's own work. Each is saved apart. */
export interface Sheet {
  readonly id: string;
  readonly title: string;
  /** HTML, made from a statement in which all else stays text. */
  readonly statement?: string;
  readonly starter: string;
  readonly reference?: string;
  readonly words?: string;
  readonly problem?: Task;
}

/** All that a page may know of a problem without holding its reference. */
export interface Task {
  readonly points: number;
  readonly takes: 'value' | 'text' | 'operation';
  /** Whether the grader takes a module as an answer. Default: it does. */
  readonly takesModules?: boolean;
  /** The ending of an answer that is written out. */
  readonly extension?: string;
  /** Says what to type. */
  readonly placeholder: string;
  readonly hasHints?: boolean;
  /** The name of the operation that a module must export. */
  readonly operation?: string;
  /** The problem's constraints, and how its files are read. */
  readonly fields: Readonly<Record<string, unknown>>;
}

/** An instructor's module, with the numbers of those that it imports. */
export interface Module {
  readonly name: string;
  /** Compiled to CommonJS, unless it is JSON. */
  readonly code: string;
  readonly imports: Readonly<Record<string, number>>;
}

export interface Code {
  readonly modules: readonly Module[];
  readonly plugins: readonly number[];
  /** For students' modules, packed. A page that takes none is without it. */
  readonly compiler?: string;
  /** For all that is read in the page, unless a problem has its own. */
  readonly conventions?: Assignment['conventions'];
  /** Only in a practice page: the assignment's module, and the bytes of the files that it names. */
  readonly assignment?: number;
  readonly files?: Readonly<Record<string, readonly number[]>>;
}

export interface LabData {
  readonly title: string;
  readonly mode: 'free' | 'homework' | 'practice';
  readonly sheets: readonly Sheet[];
  readonly code: Code;
}
