/**
 * Words whose derivations use every useful rule between them, and every rule directly beneath every other. Each rule is put in
 * the shortest context of its left side, and finished in the shortest way, with each rule beneath it, and at random. Uniform sampling would pass over rare rules.
 */
import { seededRandom, wholeNumber, type Limits, type Random, type SampleOptions, type Word } from '@stateproof/kernel';
import { costOf, shortestWord, shortestYields } from '../cheapest.js';
import { contextFree } from '../constructors.js';
import { bodiesOf } from '../draft.js';
import type { ContextFree } from '../kinds.js';
import { usefulPart } from '../transformers/remove-useless.js';

const LONGEST = 400;
const MOST_RULES = 3000;
const MOST_PAIRS = 20_000;

/** `count` is the number of random words, in all. Default 100. */
export function coveringWords(given: ContextFree, options?: SampleOptions & Limits): Word[] {
  const g = usefulPart(contextFree(given));
  const bodies = bodiesOf(g);
  const yields = shortestYields(g);
  const lengthOf = (form: Word): number => costOf(form, yields);

  // For each nonterminal, the two sides of a short sentential form that holds it.
  const contexts = new Map<string, [Word, Word]>([[g.start, [[], []]]]);
  const forms: Word[] = [];
  const pairs: Word[] = [];
  for (const [left, [before, after]] of contexts) {
    for (const body of (bodies.get(left) ?? []).toSorted((a, b) => lengthOf(a) - lengthOf(b))) {
      const form = [...before, ...body, ...after];
      if (forms.length === MOST_RULES || Math.max(form.length, lengthOf(form)) > LONGEST) continue;
      forms.push(form);
      body.forEach((symbol, i) => {
        for (const beneath of bodies.get(symbol) ?? [])
          if (pairs.length < MOST_PAIRS) pairs.push(form.toSpliced(before.length + i, 1, ...beneath));
        if (bodies.has(symbol) && !contexts.has(symbol))
          contexts.set(symbol, [form.slice(0, before.length + i), form.slice(before.length + i + 1)]);
      });
    }
  }

  const random = seededRandom(options?.seed);
  const count = forms.length === 0 ? 0 : wholeNumber('count', options?.count ?? 100, 1_000_000);
  const grown = Array.from({ length: count }, (_, i) => grow(forms[i % forms.length], bodies, random));
  const wordsOf = (some: readonly Word[]): Word[] =>
    some.filter((form) => lengthOf(form) <= LONGEST).map((form) => shortestWord(form, yields, LONGEST));
  return [
    ...wordsOf([...forms, ...grown]),
    ...new Map(wordsOf(pairs).map((word) => [JSON.stringify(word), word])).values(),
  ];
}

/** Applies a few rules at random. */
function grow(form: Word, bodies: ReadonlyMap<string, Word[]>, random: Random): Word {
  const pick = <T>(items: readonly T[]): T => items[Math.floor(random() * items.length)];
  for (let steps = 1 + 24 * random(); steps > 0 && form.length < LONGEST; steps--) {
    const places: number[] = [];
    form.forEach((symbol, i) => bodies.has(symbol) && places.push(i));
    if (places.length === 0) break;
    const at = pick(places);
    const choices = bodies.get(form[at]) as Word[];
    // Take the longer of two, or most derivations would end at once.
    const body = [pick(choices), pick(choices)].reduce((a, b) => (b.length > a.length ? b : a));
    form = form.slice(0, at).concat(body, form.slice(at + 1));
  }
  return form;
}
