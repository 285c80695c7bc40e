/** What the page asks of its workers, and what they answer. All of it is plain data. */
import type { MarkStatus } from '@stateproof/exercise';
import type { Json, Place, Verdict, Word } from '@stateproof/kernel';
import type { Picture } from '@stateproof/diagram/internal';
import type { Code, Sheet } from '../lab-data.js';

export interface Typed {
  readonly text: string;
  readonly extension: string;
}

export interface Underline {
  readonly line: number;
  readonly column?: number;
  readonly message: string;
  readonly isWarning?: boolean;
}

export interface Work {
  readonly sheet: Sheet;
  readonly answer: Typed;
  readonly reference?: Typed;
  readonly wantsHint?: boolean;
  readonly isAboutGrammars?: boolean;
}

/** Sent as soon as the texts are read, since the verdict may take longer. */
export interface Read {
  readonly value?: Json;
  readonly reference?: Json;
  readonly underlines: readonly Underline[];
  readonly referenceUnderlines: readonly Underline[];
  readonly transformers: readonly string[];
}

export interface Result {
  /** `read` is for an answer that nothing is wrong with, but that has not been compared with anything. */
  readonly status: MarkStatus | 'read';
  readonly message: string;
  readonly explanation?: string;
  readonly hint?: string;
  readonly places?: readonly Place[];
  readonly notes?: readonly string[];
  readonly score?: number;
  /** The counterexample, and the values on which it can be run. */
  readonly run?: Run;
}

export interface Run {
  readonly values: readonly Json[];
  readonly captions: readonly string[];
  readonly word?: Word | string;
  readonly steps?: readonly { readonly note: string; readonly partial?: Json }[];
}

/** Only these two run a student's code, so a worker that is asked anything else can be trusted with markup. */
export interface Marking {
  check(work: Work): Result;
  transform(work: Work, name: string): Run & { readonly text: string };
}

export interface Drawing {
  picture(value: Json, places?: readonly Place[]): { readonly title: string; readonly picture: Picture };
  verdicts(value: Json, words: Word): readonly { readonly verdict: Verdict; readonly output?: string }[];
  stepThrough(run: Run, title: string): string;
  exported(value: Json, extension: string): { readonly text: string; readonly notes: readonly string[] };
  opened(
    name: string,
    content: Uint8Array,
    alphabet?: Word,
    isWritten?: boolean,
  ): { readonly text: string; readonly notes: readonly string[] };
}

export type Request =
  { readonly code: Code } | { readonly job: keyof (Marking & Drawing); readonly args: readonly unknown[] };

export interface Reply {
  readonly result?: unknown;
  readonly error?: string;
  readonly read?: Read;
  /** The worker is to be stopped unless it is heard from within so many seconds. */
  readonly seconds?: number;
  /** The compiler starts or ends its work. It cannot loop, and a new worker would have to unpack it again. */
  readonly isCompiling?: boolean;
}
