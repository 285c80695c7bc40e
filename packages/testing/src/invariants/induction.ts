/**
 * Proves claims about a finite automaton by induction on the length of a run. Write I(q) for the claim of q.
 *
 * Base: ε ∈ I(start). Step, for each rule (p, a, q): I(p)·a ⊆ I(q). Both are decidable when the claims are regular.
 * When one fails, the words that really lead to each state show whether a claim is false or only too weak.
 */
import {
  aboutKind,
  contractsOf,
  EPSILON,
  quote,
  quoteWord,
  type Core,
  type Value,
  type Word,
} from '@stateproof/kernel';
import { printRule, type Finding, type InvariantFailure } from './claims.js';
import type { Steppable } from './stepping.js';

export class Induction {
  readonly obligations: string[] = [];
  private readonly everything: Value;
  private readonly claims: ReadonlyMap<string, Value>;
  private readonly rules: readonly (readonly string[])[];

  constructor(
    private readonly registry: Core,
    private readonly m: Steppable,
    private readonly given: ReadonlyMap<string, Value>,
  ) {
    this.rules = m.rules as string[][];
    this.everything = this.machine(
      ['0'],
      m.alphabet.map((a) => ['0', a, '0']),
    );
    this.claims = new Map(
      m.states.map((q) => [q, this.combined('intersect', this.everything, given.get(q) ?? this.everything)]),
    );
  }

  /** Nothing, if the claims are proved. */
  proveClaims(): Finding | undefined {
    const { m } = this;
    if (!this.registry.accepts(this.claim(m.start), [])) return this.falseClaim();
    this.obligations.push(`Base: ε is in ${this.show(m.start)}.`);
    for (const rule of this.rules) {
      const [p, a, q] = rule;
      const escape = this.outside(this.extended(p, a), this.claim(q));
      if (escape) {
        const word = a === EPSILON ? escape : escape.slice(0, -1);
        const why = `The step for ${printRule(rule)} fails: ${this.quoted(word)} is in ${this.show(p)}, but ${this.quoted(escape)} is not in ${this.show(q)}.`;
        return this.falseClaim() ?? this.weak(p, word, why, rule);
      }
      this.obligations.push(
        `Step ${printRule(rule)}: if w is in ${this.show(p)}, then ${a === EPSILON ? 'w' : `w·${a}`} is in ${this.show(q)}.`,
      );
    }
    return undefined;
  }

  /** Nothing, if the claims show that the machine accepts just `reference`, which it is known to do. */
  proveLanguage(reference: Value): Finding | undefined {
    const { m } = this;
    const inside = (x: Value): Word | undefined =>
      this.outside(x, this.combined('difference', this.everything, reference));
    const { isDeterministic } = aboutKind(this.registry, m.kind);
    for (const q of isDeterministic ? m.states : m.finals) {
      const isFinal = m.finals.includes(q);
      const word = isFinal ? this.outside(this.claim(q), reference) : inside(this.claim(q));
      const [role, relation] = isFinal ? ['final', 'every word'] : ['not final', 'no word'];
      if (word)
        return this.weak(
          q,
          word,
          `${q} is ${role}, but ${this.show(q)} has ${this.quoted(word)}, which is ${isFinal ? 'not ' : ''}in the language.`,
        );
      this.obligations.push(`${q} is ${role}, and ${relation} of ${this.show(q)} is in the language.`);
    }
    if (!isDeterministic) {
      this.obligations.push(
        'Every word of the language has an accepting run. Claims cannot show that a run exists, so this was decided directly.',
      );
      return undefined;
    }
    for (const p of m.states) {
      for (const a of m.alphabet.filter(
        (symbol) => !this.rules.some(([from, read]) => from === p && read === symbol),
      )) {
        const lost = inside(this.combined('concat', this.extended(p, a), this.everything));
        const word = lost?.slice(
          0,
          lost.findIndex((symbol, i) => symbol === a && this.registry.accepts(this.claim(p), lost.slice(0, i))),
        );
        if (word)
          return this.weak(
            p,
            word,
            `${p} has no rule for ${quote(a)}, but ${this.show(p)} has ${this.quoted(word)}, and ${this.quoted(lost as Word)} is in the language.`,
          );
        this.obligations.push(
          `${p} has no rule for ${quote(a)}, and no word of the language begins with a word of ${this.show(p)} and then ${quote(a)}.`,
        );
      }
    }
    return undefined;
  }

  /** The shortest run that breaks a claim, cut at the first claim that it breaks. */
  private falseClaim(): Finding | undefined {
    const { m, registry } = this;
    const broken = m.states.flatMap((q) => {
      const arriving = registry.fromJSON({ ...m, finals: [q] });
      const word = this.outside(arriving, this.claim(q));
      return word ? [{ arriving, word }] : [];
    });
    const [shortest] = broken.sort((x, y) => x.word.length - y.word.length);
    if (!shortest) return undefined;
    const { path } = contractsOf(registry).trace(shortest.arriving, shortest.word);
    const at = path.findIndex(
      ({ state, position }) => !registry.accepts(this.claim(state), shortest.word.slice(0, position)),
    );
    const { state, position = 0 } = path[at];
    const word = shortest.word.slice(0, position);
    const rule = at > 0 ? [path[at - 1].state, word.slice(path[at - 1].position).join(''), state] : undefined;
    const how = rule ? `The step for ${printRule(rule)} fails` : 'The base case fails';
    const message = `The claim for ${state} is false. ${how}: ${this.quoted(word)} leads to ${state}, but is not in ${this.show(state)}.`;
    return { status: 'refuted', message, failure: { cause: 'false', state, word, ...(rule && { rule }) } };
  }

  private weak(state: string, word: Word, why: string, rule?: InvariantFailure['rule']): Finding {
    const message = `The claims are true, but the one for ${state} is too weak. ${why} That word never leads to ${state}, so make the claim exclude it.`;
    return { status: 'refuted', message, failure: { cause: 'weak', state, word, ...(rule && { rule }) } };
  }

  private claim(state: string): Value {
    return this.claims.get(state) as Value;
  }

  /** I(state)·a */
  private extended(state: string, a: string): Value {
    return this.combined('concat', this.claim(state), this.machine(['0', '1'], [['0', a, '1']]));
  }

  /** A shortest word of `x` that is not in `y`. */
  private outside(x: Value, y: Value): Word | undefined {
    const nothing = this.machine(['0', '1'], []);
    return contractsOf(this.registry).compare(this.combined('difference', x, y), nothing).onlyFirst;
  }

  private show(state: string): string {
    const claim = this.given.get(state);
    return `I(${state})${!claim ? ' = Σ*' : 'source' in claim ? ` = ${String(claim.source)}` : ''}`;
  }

  private quoted(word: Word): string {
    return word.length === 0 ? 'ε' : quoteWord(word, this.m.alphabet);
  }

  private machine(states: readonly string[], rules: readonly Word[]): Value {
    return this.registry.fromJSON({
      ...contractsOf(this.registry).toNfa(this.m),
      states,
      alphabet: this.m.alphabet,
      start: '0',
      finals: states.slice(-1),
      rules,
    });
  }

  /** Both operands are made NFAs, since two expressions would be combined as expressions. */
  private combined(name: 'intersect' | 'difference' | 'concat', a: Value, b: Value): Value {
    const lab = contractsOf(this.registry);
    return lab[name](lab.toNfa(a), lab.toNfa(b));
  }
}
