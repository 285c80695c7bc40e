/** Builds terms, and applies the identities of regular expressions wherever they make one shorter. */
import { partsOf, Terms, type Term } from './terms.js';

/** How far a rewrite looks into its operands. */
const DEPTH = 4;

export class Algebra extends Terms {
  union(operands: readonly Term[], depth = DEPTH): Term {
    // r|∅ = r|r = r
    let parts = [...new Set(operands.flatMap((r) => partsOf('union', r)))].filter((r) => r !== this.empty);
    // ε|rr* = r*
    if (parts.some((r) => r.nullable)) parts = [...new Set(parts.map((r) => this.starOfPlus(r) ?? r))];
    // r|s* = s* if r ⊆ s*
    for (const star of parts.filter((r) => r.type === 'star').slice(0, 8)) {
      if (parts.includes(star)) parts = parts.filter((r) => r === star || !isWithin(r, star));
    }
    if (depth > 0) parts = this.factor(this.factor(parts, 'prefix', depth), 'suffix', depth);
    // ε|r = r if r matches ε. Otherwise ε goes last.
    const needsEpsilon = parts.includes(this.epsilon) && !parts.some((r) => r.nullable && r !== this.epsilon);
    return this.of('union', [...parts.filter((r) => r !== this.epsilon), ...(needsEpsilon ? [this.epsilon] : [])]);
  }

  concat(operands: readonly Term[], depth = DEPTH): Term {
    if (operands.includes(this.empty)) return this.empty;
    const parts: Term[] = [];
    for (let next of operands.flatMap((r) => partsOf('concat', r))) {
      if (next === this.epsilon) continue;
      while (parts.length > 0) {
        const joined = this.join(parts[parts.length - 1], next, depth);
        if (!joined) break;
        parts.pop();
        next = joined;
      }
      // r*r = rr*, as people write it
      const last = parts.at(-1);
      if (last?.type === 'star' && last.parts[0] === next) parts.splice(-1, 1, next, last);
      else parts.push(next);
    }
    return this.of('concat', parts);
  }

  star(operand: Term, depth = DEPTH): Term {
    // (r|ε)* = r*, (r*|s)* = (r*s*)* = (rr*|s)* = (r|s)*
    const unwrap = (r: Term, levels: number): readonly Term[] => {
      const whole = this.starOfPlus(r) ?? r;
      if (levels === 0 || !(whole.nullable || whole.type === 'union')) return [r];
      return whole.parts.length > 16 ? [r] : whole.parts.flatMap((part) => unwrap(part, levels - 1));
    };
    let parts = partsOf('union', this.union(unwrap(operand, DEPTH), depth));
    // (r|s)* = s* if r ⊆ s*
    for (const r of parts.filter((part) => part.type === 'concat').slice(0, 8)) {
      const others = parts.filter((part) => part !== r);
      if (others.length > 0 && isWithin(r, this.of('star', [this.of('union', others)]))) parts = others;
    }
    const inner = this.of('union', parts);
    if (inner === this.empty || inner === this.epsilon) return this.epsilon;
    return inner.type === 'star' ? inner : this.of('star', [inner]);
  }

  /** One term for the neighbours `a` and `b`, if there is a shorter one. */
  private join(a: Term, b: Term, depth: number): Term | undefined {
    // r*s = sr* = r* if ε ∈ s ⊆ r*
    if (a.type === 'star' && b.nullable && isWithin(b, a)) return a;
    if (b.type === 'star' && a.nullable && isWithin(a, b)) return b;
    if (a.type !== 'star' || b.type !== 'star' || depth === 0) return undefined;
    // r*(sr*)* = (r*s)*r* = (r|s)*
    const left = partsOf('concat', a.parts[0]);
    const right = partsOf('concat', b.parts[0]);
    const [r, s] = right.at(-1) === a ? [a, right.slice(0, -1)] : left[0] === b ? [b, left.slice(1)] : [];
    return r && s && this.star(this.union([r.parts[0], this.of('concat', s)], depth - 1), depth - 1);
  }

  /** r*, if `term` is rr* or r*r. */
  private starOfPlus(term: Term): Term | undefined {
    const parts = partsOf('concat', term);
    const first = parts[0];
    const last = parts[parts.length - 1];
    if (parts.length < 2) return undefined;
    if (last.type === 'star' && last.parts[0] === this.of('concat', parts.slice(0, -1))) return last;
    if (first.type === 'star' && first.parts[0] === this.of('concat', parts.slice(1))) return first;
    return undefined;
  }

  /** rs|rt = r(s|t), or sr|tr = (s|t)r, where that is shorter. */
  private factor(choices: readonly Term[], side: 'prefix' | 'suffix', depth: number): Term[] {
    const oriented = (parts: readonly Term[]): readonly Term[] => (side === 'prefix' ? parts : parts.toReversed());
    const groups = new Map<Term, Term[]>();
    for (const choice of choices) {
      const [end] = oriented(partsOf('concat', choice));
      if (groups.has(end)) groups.get(end)?.push(choice);
      else groups.set(end, [choice]);
    }
    const factored = [...groups.values()].flatMap((group) => {
      if (group.length === 1) return group;
      const rows = group.map((choice) => oriented(partsOf('concat', choice)));
      let shared = 1;
      while (rows.every((row) => shared < row.length && row[shared] === rows[0][shared])) shared++;
      const rest = this.union(
        rows.map((row) => this.of('concat', oriented(row.slice(shared)))),
        depth - 1,
      );
      const whole = this.concat(oriented([...rows[0].slice(0, shared), rest]), depth - 1);
      return whole.size < group.reduce((sum, choice) => sum + choice.size, 0) ? [whole] : group;
    });
    return [...new Set(factored)];
  }
}

/** True only if L(r) ⊆ L(star), which holds when r is put together from what the star repeats. */
function isWithin(r: Term, star: Term, depth = DEPTH): boolean {
  if (r === star || r.type === 'epsilon' || r === star.parts[0] || partsOf('union', star.parts[0]).includes(r))
    return true;
  return depth > 0 && r.parts.length > 0 && r.parts.every((part) => isWithin(part, star, depth - 1));
}
