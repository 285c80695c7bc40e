import type { Budget } from '@stateproof/kernel/internal';
import type { Draft } from '../draft.js';
import { GaveUp } from './gave-up.js';
import { LEFT, shortFirst, type End, type Form } from './forms.js';

/** With more symbols than this, the search would not get far. */
const MOST_SYMBOLS = 250;
/** A quotient keeps only its shortest forms. Those are the ones that proofs use, and the others multiply. */
const MOST_FORMS = 16;

/** The rules of several grammars together, with one nonterminal for each class. No rule may be A → ε or A → B. */
export class Equations {
  readonly starts: readonly Form[];
  /** The right sides of each nonterminal, shortest first. */
  readonly bodies = new Map<Form, Form[]>();
  private readonly known = { left: new Map<Form, Form[]>(), right: new Map<Form, Form[]>() };

  constructor(
    grammars: readonly Draft[],
    classes: readonly ReadonlyMap<string, number>[],
    private readonly budget: Budget,
  ) {
    const characters = new Map<string | number, Form>();
    this.starts = grammars.map((g, side) => {
      const characterOf = (symbol: string): Form => {
        const key = classes[side].get(symbol) ?? symbol;
        if (!characters.has(key)) characters.set(key, String.fromCharCode(characters.size + 1));
        if (characters.size > MOST_SYMBOLS) throw new GaveUp();
        return characters.get(key) as Form;
      };
      for (const x of g.nonterminals.map(characterOf)) if (!this.bodies.has(x)) this.bodies.set(x, []);
      for (const [left, right] of g.rules) {
        const bodies = this.bodies.get(characterOf(left)) as Form[];
        const body = right.map(characterOf).join('');
        budget.spend(bodies.length / 64);
        if (!bodies.includes(body)) bodies.push(body);
      }
      return characterOf(g.start);
    });
    for (const bodies of this.bodies.values()) bodies.sort(shortFirst);
  }

  /** Some of the forms γ such that one of `forms` derives γ with `symbol` at this end. There may be endlessly many. */
  quotient(forms: readonly Form[], symbol: Form, end: End): Form[] {
    const known = end === LEFT ? this.known.left : this.known.right;
    const found = new Set<Form>();
    for (const form of forms) {
      const outer = end.symbolOf(form);
      let parts = known.get(outer + symbol);
      if (!parts) {
        parts = this.remainders(outer, symbol, end, '');
        known.set(outer + symbol, parts);
      }
      this.budget.spend(1 + parts.length);
      for (const part of parts) found.add(end.with(end.without(form, outer), part));
    }
    return found.size <= MOST_FORMS ? [...found] : [...found].sort(shortFirst).slice(0, MOST_FORMS);
  }

  /** The quotient of the one symbol `from`. `path` has those rewritten on the way, each of them twice at most. */
  private remainders(from: Form, symbol: Form, end: End, path: Form): Form[] {
    const found = from === symbol ? [''] : [];
    if (path.indexOf(from) !== path.lastIndexOf(from)) return found;
    for (const body of this.bodies.get(from) ?? []) {
      const outer = end.symbolOf(body);
      const parts = this.remainders(outer, symbol, end, path + from);
      this.budget.spend(1 + parts.length);
      for (const part of parts) found.push(end.with(end.without(body, outer), part));
    }
    return found;
  }
}
