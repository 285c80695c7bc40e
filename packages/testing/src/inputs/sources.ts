import { UnsupportedError, type Core, type Random, type Value } from '@stateproof/kernel';
import { pick } from '../words/random-words.js';
import { dfas, mealys, moores, nfas, pdas } from './automata.js';
import { shuffled } from './choices.js';
import { cfgs, csgs, regexes, rgs } from './grammars.js';
import { built, type Data, type InputOptions, type Source } from './shapes.js';
import { smaller } from './shrink.js';
import { ctms, mttms, tms } from './turing-machines.js';

const SOURCES = new Map(
  Object.entries({
    dfa: dfas,
    nfa: nfas,
    mealy: mealys,
    moore: moores,
    regex: regexes,
    rg: rgs,
    cfg: cfgs,
    csg: csgs,
    pda: pdas,
    tm: tms,
    mttm: mttms,
    ctm: ctms,
  }),
);

/** Makes valid values of one kind. */
export class Inputs {
  private readonly source: Source;

  constructor(
    private readonly registry: Core,
    readonly kind: string,
    private readonly options: InputOptions,
  ) {
    this.source = SOURCES.get(kind) ?? fromExamples(registry, kind);
  }

  /** Every value of the first few tiers, as many of those as `budget` allows. */
  smallest(budget: number): { values: Value[]; descriptions: string[] } {
    const [values, descriptions]: [Value[], string[]] = [[], []];
    for (const { all, description } of this.source.tiers(this.options)) {
      const more = [...all()].flatMap((data) => this.accept(data) ?? []);
      if (values.length + more.length > budget) break;
      values.push(...more);
      descriptions.push(description);
    }
    return { values, descriptions };
  }

  random(random: Random): Value {
    for (let tries = 0; tries < 1000; tries++) {
      const value = this.accept(inAnyOrder(this.source.random(random, this.options), random));
      if (value) return value;
    }
    // The registry cannot build this kind, and says why.
    return this.registry.fromJSON(this.source.random(random, this.options));
  }

  /** Values a little simpler than `x`, the boldest cuts first. */
  *shrink(x: Value): Generator<Value, void, undefined> {
    for (const data of smaller(x as Data)) {
      const value = this.accept(data);
      if (value) yield value;
    }
  }

  private accept(data: Data): Value | undefined {
    const { alphabet } = this.options;
    if (alphabet && !alphabet.every((symbol) => data.alphabet.includes(symbol))) return undefined;
    const value = built(this.registry, data);
    return value && this.source.isFair?.(value as Data, this.options) !== false ? value : undefined;
  }
}

/** The lists of a tuple are sets, and a construction must not count on their order. */
function inAnyOrder(data: Data, random: Random): Data {
  const lists = ['states', 'nonterminals', 'finals', 'rules'].flatMap((field) => {
    const list = data[field];
    return Array.isArray(list) ? [[field, shuffled(list, random)] as const] : [];
  });
  return { ...data, ...Object.fromEntries(lists) };
}

/** For a plugin's own kind: its examples, and what shrinking makes of them. */
function fromExamples(registry: Core, kind: string): Source {
  const examples = registry.plugins.flatMap((plugin) => plugin.examples ?? []).filter((x) => x.kind === kind) as Data[];
  if (examples.length === 0) {
    throw new UnsupportedError(
      `There are no inputs of kind "${kind}" to test with. List some under "examples" in its plugin, or give "inputs".`,
    );
  }
  return {
    tiers: () => [{ description: "the plugin's examples", all: () => examples }],
    random(random) {
      let data = pick(examples, random);
      while (random() < 0.6) data = pick([data, ...smaller(data)], random);
      return data;
    },
  };
}
