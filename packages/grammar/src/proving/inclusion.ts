import type { Equations } from './equations.js';
import { Examples } from './examples.js';
import { LEFT, RIGHT, type End, type Form } from './forms.js';
const E = process.env;
const [LOG, EAGER, NOSPLIT, NARROW, UR, NOFAIL, SPLITFIRST] = [
  E.LOG,
  E.EAGER,
  E.NOSPLIT,
  E.NARROW,
  E.UR,
  E.NOFAIL,
  E.SPLITFIRST,
];
const DEPTHS = (E.D ?? '2,3,4,6').split(',').map(Number);

interface Claim {
  readonly form: Form;
  readonly within: readonly Form[];
}
const ENDS = [LEFT, RIGHT];

export class Prover {
  private readonly claims: Claim[] = [];
  private readonly examples: Examples;
  private failed = new Map<string, number>();
  private indent = 0;
  constructor(private readonly equations: Equations) {
    this.examples = new Examples(equations);
  }

  proves(form: Form, other: Form): boolean {
    if (LOG) console.log(this.equations.bodies);
    return DEPTHS.some((depth) => this.holds(form, [other], depth, false));
  }

  private holds(form: Form, within: readonly Form[], depth: number, isShorter: boolean): boolean {
    if (LOG) console.log(' '.repeat(this.indent), form, '⊆', within.join('|'), depth);
    if (within.includes(form)) return true;
    if (form === '' || within.length === 0) return false;
    this.equations.charge(1 + this.claims.length / 8);
    if (isShorter && this.claims.some((c) => c.form === form && c.within.every((x) => within.includes(x)))) return true;
    this.indent++;
    try {
      const { bodies } = this.equations;
      if (!bodies.has(form[0])) return this.cancel(form, within, depth, LEFT);
      if (EAGER && !bodies.has(form[form.length - 1])) return this.cancel(form, within, depth, RIGHT);
      const key = `${form} ${within.join(' ')}`;
      if (!NOFAIL && (this.failed.get(key) ?? -1) >= depth) return false;
      if (!this.examples.fit(form, within)) {
        this.failed.set(key, Infinity);
        return false;
      }
      const mark = this.claims.length;
      const attempt = (ok: boolean): boolean => ok || ((this.claims.length = mark), false);
      if (form.length > 1)
        for (const end of [RIGHT, LEFT]) if (attempt(this.cancel(form, within, depth, end))) return true;
      if (depth > 0) {
        const ways: (() => boolean)[] = [];
        for (const claim of this.claims.slice())
          for (const end of form === claim.form ? (isShorter ? [LEFT] : []) : ENDS) {
            if (!end.has(form, claim.form)) continue;
            const rest = end.without(form, claim.form);
            ways.push(() =>
              this.all(
                claim.within.map((part) => end.with(rest, part)),
                within,
                depth - 1,
                isShorter,
              ),
            );
          }
        const split = (end: End, other: End) => () => {
          const x = end.symbolOf(form),
            rest = end.without(form, x);
          if (!bodies.has(x)) return false;
          let parts = within;
          for (let w = this.examples.shortestOf(rest); w !== ''; w = other.without(w, other.symbolOf(w)))
            parts = this.equations.quotient(parts, other.symbolOf(w), other);
          parts = parts.filter((part) => part !== x && part !== '' && this.examples.fit(end.with(rest, part), within));
          if (!this.examples.fit(x, parts)) return false;
          parts = this.narrow(x, parts);
          return (
            this.holds(x, parts, depth - 1, true) &&
            this.all(
              parts.map((part) => end.with(rest, part)),
              within,
              depth - 1,
              isShorter,
            )
          );
        };
        const splits = form.length > 1 && !NOSPLIT ? [split(LEFT, RIGHT), split(RIGHT, LEFT)] : [];
        if (SPLITFIRST) ways.push(...splits);
        const unfold = (end: End, target: readonly Form[]) => () => {
          const x = end.symbolOf(form),
            rest = end.without(form, x);
          if (!bodies.has(x)) return false;
          this.claims.push({ form, within: target });
          return (bodies.get(x) as Form[]).every((body) => this.holds(end.with(rest, body), target, depth - 1, false));
        };
        if (NARROW) {
          const n = this.narrow(form, within);
          if (n.length < within.length) ways.push(unfold(LEFT, n));
        }
        ways.push(unfold(LEFT, within));
        if (UR && form.length > 1) ways.push(unfold(RIGHT, within));
        if (!SPLITFIRST) ways.push(...splits);
        for (const way of ways) if (attempt(way())) return true;
      }
      this.failed.set(key, depth);
      return false;
    } finally {
      this.indent--;
    }
  }

  private narrow(form: Form, within: readonly Form[]): Form[] {
    const sorted = within.toSorted((a, b) => a.length - b.length);
    const kept: Form[] = [];
    for (const word of this.examples.of(form))
      if (!kept.some((x) => this.examples.derives(x, word)))
        kept.push(sorted.find((x) => this.examples.derives(x, word)) as Form);
    return kept;
  }

  private all(forms: Form[], within: readonly Form[], depth: number, isShorter: boolean): boolean {
    return (
      forms.every((form) => this.examples.fit(form, within)) &&
      forms.every((form) => this.holds(form, within, depth, isShorter))
    );
  }

  private cancel(form: Form, within: readonly Form[], depth: number, end: End): boolean {
    const x = end.symbolOf(form);
    return this.holds(end.without(form, x), this.equations.quotient(within, x, end), depth, true);
  }
}
