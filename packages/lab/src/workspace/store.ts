/** Keeps each sheet's work in the browser, by assignment and problem. */
import type { Result } from './messages.js';

export interface Saved {
  readonly text?: string;
  readonly reference?: string;
  readonly words?: string;
  readonly isAboutGrammars?: boolean;
  /** Of the last verdict on this text. */
  readonly outcome?: Pick<Result, 'status' | 'score'>;
}

/** Which sheet was open last is saved under an id that no problem can have. */
export const LAST = '/';

/** A browser's local storage. Reading and writing throw where it is refused. */
export interface StoragePort {
  read(key: string): string | undefined;
  write(key: string, text: string): void;
  /** Tells of each key that somebody else writes. */
  watch(onWrite: (key: string) => void): void;
}

export class Store {
  /** What storage has refused. It still lasts until the page is closed. */
  private readonly unsaved = new Map<string, Saved>();

  constructor(
    private readonly storage: StoragePort,
    private readonly page: readonly [mode: string, title: string],
    private readonly onRefused: () => void,
  ) {}

  keyOf(id: string): string {
    return JSON.stringify(['stateproof', ...this.page, id]);
  }

  get(id: string): Saved {
    try {
      return this.unsaved.get(id) ?? (JSON.parse(this.storage.read(this.keyOf(id)) ?? '{}') as Saved);
    } catch {
      this.onRefused();
      return {};
    }
  }

  set(id: string, changes: Saved): void {
    const saved = { ...this.get(id), ...changes };
    try {
      this.storage.write(this.keyOf(id), JSON.stringify(saved));
      this.unsaved.delete(id);
    } catch {
      this.unsaved.set(id, saved);
      this.onRefused();
    }
  }
}
