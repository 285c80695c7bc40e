import {
  aboutKind,
  seededRandom,
  UnsupportedError,
  type Core,
  type InputSource,
  type Random,
  type Value,
} from '@stateproof/kernel';
import { stepperOf } from '../invariants/stepping.js';
import { longestSearchedWord, shortWords } from '../words/short-words.js';
import { chainsLike } from './chains.js';
import { drawWith, shuffled } from './draw.js';
import { built, type Data, type InputOptions } from './shapes.js';
import { smaller } from './shrink.js';

const MOST_CONFIGURATIONS = 60;

/** Makes valid values of one kind, as its family describes them. */
export class Inputs {
  private readonly source: InputSource;

  constructor(
    private readonly registry: Core,
    readonly kind: string,
    private readonly options: InputOptions,
  ) {
    this.source = aboutKind(registry, kind).inputs ?? fromExamples(registry, kind);
  }

  /** Every value of the first few tiers, as many of those as `budget` allows. */
  smallest(budget: number): { values: Value[]; descriptions: string[] } {
    const values: Value[] = [];
    const descriptions: string[] = [];
    for (const { all, description } of this.source.tiers?.(drawWith(seededRandom(), this.options)) ?? []) {
      const more = all().flatMap((fields) => this.accept(fields) ?? []);
      if (values.length + more.length > budget) break;
      values.push(...more);
      descriptions.push(description);
    }
    return { values, descriptions };
  }

  random(random: Random): Value {
    const draw = drawWith(random, this.options);
    for (let tries = 0; tries < 1000; tries++) {
      const value = this.accept(inAnyOrder(this.source.random(draw) as Data, random));
      if (value) return value;
    }
    // The registry cannot build this kind, and says why.
    return this.registry.fromJSON({ ...this.source.random(draw), kind: this.kind });
  }

  /** Long chains and cycles, if the kind has any. */
  chains(depth: number): Value[] {
    // A search can afford only short words.
    if (aboutKind(this.registry, this.kind).isSearched) return [];
    const sample = this.source.random(drawWith(seededRandom(), this.options));
    return chainsLike(sample, depth, this.options).flatMap((fields) => this.accept(fields) ?? []);
  }

  /** Values a little simpler than `x`, the boldest cuts first. */
  *shrink(x: Value): Generator<Value, void, undefined> {
    for (const fields of smaller(x as Data, this.source.smaller?.(x))) {
      const value = this.accept(fields);
      if (value) yield value;
    }
  }

  private accept(fields: object): Value | undefined {
    const { alphabet = [], mayLoop } = this.options;
    const value = built(this.registry, { ...fields, kind: this.kind });
    if (!value || !alphabet.every((symbol) => value.alphabet.includes(symbol))) return undefined;
    return mayLoop || (this.source.isFair?.(value) !== false && this.soonHalts(value)) ? value : undefined;
  }

  /** For a machine with tapes: whether every branch soon halts, on every short word. */
  private soonHalts(m: Value): boolean {
    const stepper = stepperOf(this.registry, m);
    if (!stepper?.hasTape) return true;
    return [...shortWords(m.alphabet, longestSearchedWord(m.alphabet))].every((word) => {
      const tree = [stepper.start(word)];
      for (const configuration of tree) {
        if (tree.push(...stepper.successors(configuration).map(({ next }) => next)) > MOST_CONFIGURATIONS) return false;
      }
      return true;
    });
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

/** For a kind whose family describes no inputs: its examples, and what shrinking makes of them. */
function fromExamples(registry: Core, kind: string): InputSource {
  const examples = registry.plugins.flatMap((plugin) => plugin.examples ?? []).filter((x) => x.kind === kind) as Data[];
  if (examples.length === 0) {
    throw new UnsupportedError(
      `There are no inputs of kind "${kind}" to test with. List some under "examples" in its plugin, or give "inputs".`,
    );
  }
  return {
    tiers: () => [{ description: "the plugin's examples", all: () => examples }],
    random(draw) {
      let data = draw.pick(examples);
      while (draw.chance(0.6)) data = draw.pick([data, ...smaller(data)]) as Data;
      return data;
    },
  };
}
