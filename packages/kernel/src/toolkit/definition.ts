import {
  closest,
  DefinitionError,
  didYouMean,
  fault,
  FAULTS_SHOWN,
  quote,
  type Fault,
  type FaultCode,
} from './errors.js';
import { EPSILON_SIGNS } from './signs.js';

/** A declared set of states or symbols. `index` is missing if the declaration itself is at fault. */
export interface Names {
  readonly noun: string;
  readonly list: readonly string[];
  readonly index?: ReadonlyMap<string, number>;
}

/** The literal types in `Given` must be among `Declared`; a computed `string` is left to the run-time check. */
export type Among<Given, Declared> = string extends Given ? string : Declared;

/** Reads a constructor's argument and gathers all its faults, for `finish` to report at once. */
export class Definition {
  private readonly faults: Fault[] = [];
  private readonly fields = new Map<string, unknown>();
  /** In JSON, `"alphabet": [0, 1]` means the symbols "0" and "1". */
  private readonly isJson: boolean;
  private rule?: { index: number; parts: unknown[] };

  constructor(
    private readonly what: string,
    data: unknown,
    known: readonly string[],
  ) {
    if (typeof data !== 'object' || data === null || Array.isArray(data)) {
      this.fault('definition', `expected an object with ${known.join(', ')}, but got ${quote(data)}.`, 'wrong-type');
      this.finish();
    }
    this.isJson = 'format' in (data as object);
    for (const [field, value] of Object.entries(data as object)) this.fields.set(field, value);
    for (const [field, value] of [...this.fields]) {
      if (known.includes(field) || field === 'kind' || field === 'format') continue;
      const meant = closest(field, known) ?? known.find((name) => field.startsWith(name.slice(0, 5)));
      const hint = meant ? `Did you mean "${meant}"?` : `The fields are ${known.join(', ')}.`;
      this.fault(field, `there is no such field. ${hint}`, 'unknown-field');
      if (meant && !this.fields.has(meant)) this.fields.set(meant, value);
    }
  }

  /** A fixed set of names, for `member`. */
  static among(noun: string, list: readonly string[]): Names {
    return { noun, list, index: new Map(list.map((name, i) => [name, i])) };
  }

  get(field: string): unknown {
    return this.fields.get(field);
  }

  /** What `given` stands for where a name is expected. */
  text(given: unknown): unknown {
    return this.isJson && typeof given === 'number' ? String(given) : given;
  }

  /** Records a fault. While `rules` visits a rule, the fault is that rule's. */
  fault(field: string, message: string, code: FaultCode = 'invalid'): void {
    if (!this.rule) this.faults.push(fault(field, code, message));
    else this.faults.push(fault(`${field}[${this.rule.index}]`, code, `(${show(this.rule.parts)}): ${message}`));
  }

  expected(field: string, what: string, got: unknown): void {
    const hint = typeof got === 'number' && what.includes('string') ? ` Write "${got}", in quotes.` : '';
    this.fault(
      field,
      got === undefined ? `is missing: expected ${what}.` : `expected ${what}, but got ${quote(got)}.${hint}`,
      got === undefined ? 'missing' : 'wrong-type',
    );
  }

  list(field: string, of: string, given: unknown = this.get(field)): unknown[] | undefined {
    if (Array.isArray(given) || given instanceof Set) return [...(given as Iterable<unknown>)];
    this.expected(field, `a list of ${of}`, given);
    return undefined;
  }

  /** Declares a set of names. A repeat is merged or, if `distinct`, a fault. */
  names(field: string, noun: string, distinct = false): Names {
    const given = this.list(field, `${noun}s`);
    const index = new Map<string, number>();
    const list = [] as string[];
    let isRepeated = false;
    given?.forEach((item, i) => {
      const name = this.text(item);
      if (typeof name !== 'string' || name === '')
        this.expected(`${field}[${i}]`, `${a(noun)} (a non-empty string)`, name);
      else if (index.set(name, list.length).size > list.length) list.push(name);
      else {
        isRepeated = true;
        if (distinct) this.fault(`${field}[${i}]`, `the ${noun} ${quote(name)} is listed twice.`, 'repeated');
      }
    });
    // Each name is looked up only once, so a repeat has overwritten its number.
    return { noun, list, index: given && (isRepeated ? Definition.among(noun, list).index : index) };
  }

  /** The number of `name` among `names`, or -1 after recording why it has none. */
  member(field: string, names: Names, given: unknown): number {
    const name = this.text(given);
    const found = names.index?.get(name as string);
    if (found !== undefined) return found;
    if (typeof name !== 'string') this.expected(field, `${a(names.noun)} (a string)`, name);
    else if (names.index) {
      const guess = this.faults.length < FAULTS_SHOWN ? didYouMean(name, names.list.slice(0, 1000)) : '';
      const all =
        names.list.length > 0 && names.list.length <= 10 ? ` Expected ${names.list.map(quote).join(', ')}.` : '';
      this.fault(field, `there is no ${names.noun} ${quote(name)}.${guess || all}`, 'unknown-name');
    }
    return -1;
  }

  /** A field that lists some of `names`, without its repeats. Their numbers are set in `flags`. */
  subset(field: string, names: Names, flags: Uint8Array = new Uint8Array(names.list.length)): string[] {
    const given = this.list(field, `${names.noun}s`) ?? [];
    const members = given.map(
      (name, i) => names.index?.get(name as string) ?? this.member(`${field}[${i}]`, names, name),
    );
    const chosen: string[] = [];
    for (const member of members) {
      if (member < 0 || flags[member]) continue;
      flags[member] = 1;
      chosen.push(names.list[member]);
    }
    return chosen;
  }

  /** An optional field that holds one of `choices`. The first is the default. */
  choice<const C extends string>(field: string, choices: readonly C[]): C {
    const names = Definition.among('choice', choices);
    return choices[Math.max(0, this.member(field, names, this.get(field) ?? choices[0]))];
  }

  /** Visits each rule that has one of the `sizes`; `shape` describes them. */
  rules(shape: string, sizes: readonly number[], visit: (parts: unknown[], index: number) => void): void {
    this.list('rules', `rules ${shape}`)?.forEach((parts, index) => {
      this.rule = Array.isArray(parts) ? { index, parts } : undefined;
      if (this.rule && sizes.includes(this.rule.parts.length)) visit(this.rule.parts, index);
      // TypeScript reads `[…] […]` as an index, which gives undefined.
      else if (parts === undefined)
        this.fault(`rules[${index}]`, 'is missing. Is there a comma after each rule?', 'missing');
      else this.expected(this.rule ? 'rules' : `rules[${index}]`, shape, parts);
    });
    this.rule = undefined;
  }

  finish(): void {
    if (this.faults.length > 0) throw new DefinitionError(this.what, this.faults);
  }
}

/** @internal In a rule, 'ε', 'λ' and their look-alikes stand for EPSILON unless they are declared. */
export function isEpsilon(symbol: unknown, declared: Names): boolean {
  return symbol === '' || (EPSILON_SIGNS.has(symbol) && !declared.index?.has(symbol as string));
}

const a = (noun: string): string => `${/^[aeiou]/.test(noun) ? 'an' : 'a'} ${noun}`;

function show(parts: unknown[], nested = false): string {
  const shown = parts.slice(0, 12).map((part) => {
    if (Array.isArray(part) && !nested) return `[${show(part, true)}]`;
    return part === '' ? 'ε' : typeof part === 'string' && /^[^\s,"]{1,80}$/.test(part) ? part : quote(part);
  });
  return shown.join(', ') + (parts.length > 12 ? ', …' : '');
}
