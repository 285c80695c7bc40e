import { distinctNames } from '@stateproof/kernel';

/** Names built from names, such as subsets of subsets, grow exponentially. Past this length a state gets a number. */
const LONGEST_NAME = 2000;
/** Names that wait on a longer chain of others are worked out at once, to spare the call stack. */
const LONGEST_WAIT = 100;

/** The names of a table's states, worked out on first use. No algorithm reads them. */
export class StateNames {
  private constructor(
    private source: readonly string[] | (() => readonly string[]),
    private wait: number,
  ) {
    if (wait > LONGEST_WAIT) this.list();
  }

  static of(names: readonly string[]): StateNames {
    return new StateNames(names, 0);
  }

  static numbered(size: number): StateNames {
    return new StateNames(() => Array.from({ length: size }, (_, state) => `q${state}`), 1);
  }

  /** Names made from those of other tables. Any that clash are told apart. */
  static from(parents: readonly StateNames[], make: (...names: (readonly string[])[]) => string[]): StateNames {
    const wait = 1 + Math.max(0, ...parents.map((parent) => parent.wait));
    return new StateNames(() => distinctNames(make(...parents.map((parent) => parent.list()))), wait);
  }

  list(): readonly string[] {
    if (typeof this.source === 'function') [this.source, this.wait] = [this.source(), 0];
    return this.source;
  }
}

/** `{p,q}` or `(p,q)`, as the name of `state`. */
export function bracketed(brackets: '{}' | '()', parts: readonly string[], state: number): string {
  const length = parts.reduce((sum, part) => sum + part.length + 1, 0);
  return length > LONGEST_NAME ? `q${state}` : brackets[0] + parts.join(',') + brackets[1];
}
