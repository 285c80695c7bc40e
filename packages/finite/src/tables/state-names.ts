import { distinctNames } from '@stateproof/kernel';

/** Names built from names, such as subsets of subsets, grow exponentially. Past this length a state gets a number. */
const LONGEST_NAME = 2000;
/** Names that wait on a longer chain of others are worked out at once, to spare the call stack. */
const LONGEST_WAIT = 100;
const BATCH = 256;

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

  /** Sets of a table's states, as in `{p,q}`. */
  static ofSets(parent: StateNames, size: number, membersOf: (set: number) => Int32Array): StateNames {
    return new StateNames(() => {
      const named = parent.list();
      const names = namesOfSets(named, size, membersOf);
      // Only a comma inside a name can make two sets look alike.
      return named.some((name) => name.includes(',')) ? distinctNames(names) : names;
    }, parent.wait + 1);
  }

  list(): readonly string[] {
    if (typeof this.source === 'function') {
      this.source = this.source();
      this.wait = 0;
    }
    return this.source;
  }
}

/** `{p,q}` or `(p,q)`, as the name of `state`. */
export function bracketed(brackets: '{}' | '()', parts: readonly string[], state: number): string {
  const length = parts.reduce((sum, part) => sum + part.length + 1, 0);
  return length > LONGEST_NAME ? `q${state}` : brackets[0] + parts.join(',') + brackets[1];
}

/** Many short strings are slow to put together one by one, so a batch of names is joined into one text, which is then cut up. */
function namesOfSets(named: readonly string[], size: number, membersOf: (set: number) => Int32Array): string[] {
  const [firsts, others] = ['{', ','].map((sign) => named.map((name) => sign + name));
  const names = [] as string[];
  const inOrder = new Int32Array(named.length);
  while (names.length < size) {
    const pieces: string[] = [];
    const lengths: number[] = [];
    for (let set = names.length; set < Math.min(size, names.length + BATCH); set++) {
      const members = membersOf(set);
      let length = 0;
      for (let i = 0; i < members.length; i++) length += others[members[i]].length;
      if (length === 0 || length > LONGEST_NAME) {
        lengths.push(pieces[pieces.push(length === 0 ? '{}' : `q${set}`) - 1].length);
        continue;
      }
      sortInto(inOrder, members);
      for (let i = 0; i < members.length; i++) pieces.push((i === 0 ? firsts : others)[inOrder[i]]);
      pieces.push('}');
      lengths.push(length + 1);
    }
    const text = pieces.join('');
    let at = 0;
    for (const length of lengths) {
      names.push(text.slice(at, at + length));
      at += length;
    }
  }
  return names;
}

/** Most sets are small and nearly in order already, and then inserting each member is far quicker than `sort`. */
function sortInto(sorted: Int32Array, members: Int32Array): void {
  if (members.length > 32) return sorted.set(members.toSorted());
  for (let i = 0; i < members.length; i++) {
    let at = i;
    for (; at > 0 && sorted[at - 1] > members[i]; at--) sorted[at] = sorted[at - 1];
    sorted[at] = members[i];
  }
}
