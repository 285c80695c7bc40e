/** Verdicts on words. A set is taken apart down to its builders, which are searched, and its plain expressions, which are run. */
import { accepts as machineAccepts } from '@stateproof/finite';
import {
  isAccept,
  LimitError,
  readWord,
  unlessTooLarge,
  wholeNumber,
  type RunOptions,
  type Verdict,
  type Word,
  type WordInput,
} from '@stateproof/kernel';
import { Budget } from '@stateproof/kernel/internal';
import { scopeOf, type Scope, type SetLanguage } from '../language.js';
import { modestMachineOf, plainMachineOf } from '../regular/sets.js';
import type { WordSet } from '../tree.js';
import { Search, type Budgets } from './search.js';

const WORK = 3_000_000;
const STEPS = 10_000;

const outOfSteps = (): LimitError => new LimitError('The search', 'maxSteps', 0);

/** Logic with three values. The second operand is worked out only if it is needed. */
const OPPOSITES: Record<Verdict, Verdict> = { accept: 'reject', reject: 'accept', unknown: 'unknown' };
const not = (v: Verdict): Verdict => OPPOSITES[v];
function or(a: Verdict, b: () => Verdict): Verdict {
  if (a === 'accept') return a;
  const second = b();
  return second === 'reject' ? a : second;
}
const and = (a: Verdict, b: () => Verdict): Verdict => not(or(not(a), () => not(b())));

/** Gives verdicts within one budget, and throws a `LimitError` when that is spent. */
export class Judge {
  private readonly budgets: Budgets;

  constructor(
    private readonly scope: Scope,
    private readonly options?: RunOptions,
  ) {
    const maxSteps = wholeNumber('maxSteps', options?.maxSteps ?? STEPS);
    this.budgets = { work: new Budget(WORK, outOfSteps), steps: new Budget(maxSteps, outOfSteps) };
  }

  search(): Search {
    return new Search(this.scope, this.budgets, this.verdictOf);
  }

  readonly verdictOf = (set: WordSet, word: Word): Verdict => {
    const plain = plainMachineOf(set, this.scope);
    if (plain) return machineAccepts(plain, word) ? 'accept' : 'reject';
    this.budgets.work.spend(1 + word.length / 4);
    const over = (part: WordSet, from: number, to?: number) => (): Verdict =>
      this.verdictOf(part, word.slice(from, to));
    switch (set.type) {
      case 'builder':
        return this.search().find(set, word);
      case 'named': {
        const verdict = this.scope.registry.apply(this.scope.where[set.name], word, {
          maxSteps: this.options?.maxSteps,
        });
        // The verdict stands even if it took the last of the budget.
        this.budgets.work.covers(verdict === 'unknown' ? WORK / 4 : 20 + word.length);
        return verdict;
      }
      case 'union':
        return or(over(set.first, 0)(), over(set.second, 0));
      case 'intersect':
        return and(over(set.first, 0)(), over(set.second, 0));
      case 'difference':
        return and(over(set.first, 0)(), () => not(over(set.second, 0)()));
      case 'concat':
        return [...word, ''].reduce<Verdict>(
          (v, _, cut) => or(v, () => and(over(set.first, 0, cut)(), over(set.second, cut))),
          'reject',
        );
      case 'star':
      case 'plus': {
        if (word.length === 0 && set.type === 'plus') return over(set.of, 0)();
        // Whether each prefix is a row of words of the set.
        const rows: Verdict[] = ['accept'];
        for (let end = 1; end <= word.length; end++)
          rows.push(rows.reduce((v, row, cut) => or(v, () => and(row, over(set.of, cut, end))), 'reject'));
        return rows[word.length];
      }
      default:
        throw new Error('A list of words, and the alphabet, are plain.');
    }
  };
}

export function apply(x: SetLanguage, input: WordInput, options?: RunOptions): Verdict {
  const scope = scopeOf(x);
  const word = readWord(input, x.alphabet);
  if (!word.every((symbol) => x.alphabet.includes(symbol))) return 'reject';
  const verdict = unlessTooLarge(() => new Judge(scope, options).verdictOf(scope.tree, word)) ?? 'unknown';
  // A search with many variables can be too long where an automaton is not.
  const m = verdict === 'unknown' ? modestMachineOf(scope) : undefined;
  if (!m) return verdict;
  return machineAccepts(m, word) ? 'accept' : 'reject';
}

export const accepts = (x: SetLanguage, word: WordInput, options?: RunOptions): boolean =>
  isAccept(apply(x, word, options));
