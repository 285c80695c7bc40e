/**
 * The repairs of an expression, those with the fewest edits first.
 *
 * An edit that puts something in leaves a hole. The operators are monotone, so with Σ* in each hole the expression has
 * all the words that any filling could give it, and with ∅ only those that every filling does. If the target does not lie
 * between the two, no filling is tried. The holes are filled one by one, with the same test each time.
 */
import type { Repair, Target, Word } from '@stateproof/kernel';
import { fromTree, treeOf, type Regex } from '../regex.js';
import { foldTree, node, type RegexNode } from '../tree.js';
import { Sample } from './sample.js';
import { editsOf, filled, sketchOf, type Sketch, type Span } from './sketch.js';

interface Small {
  readonly tree: RegexNode;
  readonly language: number;
  readonly size: number;
}

interface Candidate {
  readonly sketch: Sketch;
  readonly places: readonly Span[];
}

const MOST_EDITS = 3;
const LARGEST = 60;
const SMALL = 3;
const MOST_SMALL = 300;
const MOST_PENDING = 100;
/** In steps of the budget. */
const COST = { sketch: 3, filling: 0.2, operation: 2 };

export function* repairs(r: Regex, target: Target): Generator<Repair> {
  if (treeOf(r).size > LARGEST) return;
  const alphabet = [...new Set([...r.alphabet, ...target.alphabet])];
  const sample = new Sample(alphabet, target.counterexamples, () => void target.spend(COST.operation));
  const [nothing, everything] = [false, true].map((has) => sample.of(() => has));
  const [least, most] = [false, true].map((ifUnknown) => sample.of((word) => target.has(word) ?? ifUnknown));
  const smalls = smallExpressions(sample, target.alphabet);

  const fixed = new WeakMap<Sketch, number>();
  /** The holes get the languages in `inside` from `next.hole` on, and after those they get `rest`. */
  const languageOf = (x: Sketch, inside: readonly Small[], rest: number, next = { hole: 0 }): number => {
    if (x.type === 'hole') return inside[next.hole++]?.language ?? rest;
    let language = x.holes === 0 ? fixed.get(x) : undefined;
    if (language !== undefined) return language;
    language = x.leaf ? languageOfTree(sample, x.leaf) : languageOf(x.parts[0], inside, rest, next);
    if (x.type === 'star') language = sample.star(language);
    for (let i = 1; i < x.parts.length; i++)
      language = sample[x.type as 'union' | 'concat'](language, languageOf(x.parts[i], inside, rest, next));
    if (x.holes === 0) fixed.set(x, language);
    return language;
  };
  const mayFit = (x: Sketch, inside: readonly Small[]): boolean =>
    sample.isWithin(languageOf(x, inside, nothing), most) && sample.isWithin(least, languageOf(x, inside, everything));
  /** Those whose largest filling has just that size. */
  function* fillingsOf(x: Sketch, largest: number, inside: readonly Small[]): Generator<readonly Small[]> {
    const hasLargest = largest === 0 || inside.some(({ size }) => size === largest);
    if (inside.length === x.holes) {
      if (hasLargest) yield inside;
      return;
    }
    const isLastChance = !hasLargest && inside.length === x.holes - 1;
    for (const small of smalls) {
      if (small.size > largest) return;
      if (isLastChance && small.size < largest) continue;
      if (target.spend(COST.filling) && mayFit(x, [...inside, small]))
        yield* fillingsOf(x, largest, [...inside, small]);
    }
  }

  const original = sketchOf(treeOf(r), r.source);
  const seen = new Set([original.key]);
  let level: Candidate[] = [{ sketch: original, places: [] }];
  for (let edits = 1; edits <= MOST_EDITS; edits++) {
    const next: Candidate[] = [];
    const pending: Candidate[] = [];
    function* fillPending(): Generator<Repair> {
      // The better hint is the repair that writes less, and then the one that keeps more of the student's own.
      const candidates = pending
        .splice(0)
        .sort((a, b) => a.sketch.holes - b.sketch.holes || b.sketch.size - a.sketch.size);
      for (let largest = 0; largest <= SMALL; largest++) {
        for (const { sketch, places } of candidates) {
          for (const inside of fillingsOf(sketch, largest, [])) {
            const trees = inside.map(({ tree }) => tree);
            yield { repair: fromTree(filled(sketch, trees), alphabet), edits, places };
          }
        }
      }
    }
    for (const { sketch, places } of level) {
      for (const { result, at } of editsOf(sketch)) {
        if (!target.spend(COST.sketch)) return;
        if (seen.has(result.key)) continue;
        seen.add(result.key);
        const candidate = { sketch: result, places: [...places, { from: at.from, to: at.to }] };
        if (edits < MOST_EDITS) next.push(candidate);
        if (mayFit(result, [])) pending.push(candidate);
      }
      if (edits === MOST_EDITS || pending.length > MOST_PENDING) yield* fillPending();
    }
    yield* fillPending();
    // The last edit is looked for first where the others leave least in the way.
    level = next.sort((a, b) => a.sketch.size - 2 * a.sketch.holes - (b.sketch.size - 2 * b.sketch.holes));
  }
}

const languageOfTree = (sample: Sample, tree: RegexNode): number =>
  foldTree<number>(tree, {
    empty: () => sample.of(() => false),
    epsilon: () => sample.of(({ length }) => length === 0),
    symbol: (symbol) => sample.of((word) => word.length === 1 && word[0] === symbol),
    union: (left, right) => sample.union(left, right),
    concat: (left, right) => sample.concat(left, right),
    star: (inner) => sample.star(inner),
  });

/** One for each language of up to `SMALL` symbols and stars, the smallest first. "Any symbol" counts as one. */
function smallExpressions(sample: Sample, alphabet: Word): Small[] {
  const found = new Map<number, Small>();
  const bySize: Small[][] = Array.from({ length: SMALL + 1 }, () => []);
  const add = (size: number, tree: RegexNode, language: number): void => {
    if (found.has(language) || found.size >= MOST_SMALL) return;
    found.set(language, { tree, language, size });
    bySize[size].push({ tree, language, size });
  };
  const symbols = alphabet.map((symbol) => node.symbol(symbol));
  const any = symbols.length > 1 ? [symbols.reduce((left, right) => node.union(left, right))] : [];
  for (const tree of [...symbols, node.epsilon(), ...any]) add(1, tree, languageOfTree(sample, tree));
  for (let size = 2; size <= SMALL; size++) {
    for (const x of bySize[size - 1]) add(size, node.star(x.tree), sample.star(x.language));
    for (const operator of ['concat', 'union'] as const)
      for (let left = 1; left < size; left++)
        for (const x of bySize[left])
          for (const y of bySize[size - left])
            add(size, node[operator](x.tree, y.tree), sample[operator](x.language, y.language));
  }
  return [...found.values()];
}
