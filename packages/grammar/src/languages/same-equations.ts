import { bodiesOf, type Draft } from '../draft.js';

/**
 * Whether two grammars are the same up to renaming and merging of nonterminals, which proves their languages equal.
 *
 * Put all nonterminals in one class, and split classes until the members of each have the same right sides, read
 * class by class. Members of a class then satisfy the same equations, and so derive the same words.
 */
export function haveSameEquations(g: Draft, h: Draft): boolean {
  const grammars = [g, h].map(bodiesOf);
  let classes = grammars.map((bodies) => new Map(Array.from(bodies.keys(), (name) => [name, 0])));
  // Giving up is safe, and keeps long chains of nonterminals from taking quadratic time.
  for (let count = 1, work = 0; work < 2_000_000; work += g.rules.length + h.rules.length) {
    const numbers = new Map<string, number>();
    classes = grammars.map((bodies, side) => {
      const classOf = classes[side];
      return new Map(
        Array.from(bodies, ([name, rights]) => {
          const shapes = new Set(
            rights.map((right) => JSON.stringify(right.map((symbol) => classOf.get(symbol) ?? symbol))),
          );
          const signature = `${classOf.get(name)}${[...shapes].sort().join()}`;
          if (!numbers.has(signature)) numbers.set(signature, numbers.size);
          return [name, numbers.get(signature) as number];
        }),
      );
    });
    if (classes[0].get(g.start) !== classes[1].get(h.start)) return false;
    if (numbers.size === count) return true;
    count = numbers.size;
  }
  return false;
}
