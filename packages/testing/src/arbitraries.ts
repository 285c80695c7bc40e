/** The inputs of `checkTransformer` as fast-check arbitraries, for property tests of your own. */
import { seededRandom, type Core, type Kind, type Value, type ValueOf } from '@stateproof/kernel';
import fc from 'fast-check';
import type { InputOptions } from './inputs/shapes.js';
import { Inputs } from './inputs/sources.js';

class Values extends fc.Arbitrary<Value> {
  constructor(private readonly inputs: Inputs) {
    super();
  }

  generate(random: fc.Random): fc.Value<Value> {
    return new fc.Value(this.inputs.random(seededRandom(random.nextInt())), undefined);
  }

  canShrinkWithoutContext(x: unknown): x is Value {
    return (x as Value | undefined)?.kind === this.inputs.kind;
  }

  shrink(x: Value): fc.Stream<fc.Value<Value>> {
    return fc.stream(this.inputs.shrink(x)).map((simpler) => new fc.Value(simpler, undefined));
  }
}

/** Small values of `kind` that lean towards what breaks constructions, and shrink to valid, tidily named ones. */
export function arbitrary<K extends Kind>(
  registry: Core,
  kind: K,
  options: InputOptions = {},
): fc.Arbitrary<ValueOf<K>> {
  return new Values(new Inputs(registry, kind, options)) as fc.Arbitrary<Value> as fc.Arbitrary<ValueOf<K>>;
}
