/** Languages by the definition, up to a length. A word is kept as its JSON. */

/** For each symbol, the words of up to `length` symbols that it derives: the least solution of the rules. */
export function naiveLanguages(g, length) {
  const words = new Map<string, Map<string, string[]>>(g.nonterminals.map((name) => [name, new Map()]));
  for (const a of g.alphabet) words.set(a, new Map([[JSON.stringify([a]), [a]]]));
  for (let grew = true; grew;) {
    grew = false;
    for (const [left, right] of g.rules) {
      let made: string[][] = [[]];
      for (const symbol of right) {
        const longer = made.flatMap((x) =>
          [...words.get(symbol)!.values()].filter((y) => x.length + y.length <= length).map((y) => [...x, ...y]),
        );
        made = [...new Map(longer.map((word) => [JSON.stringify(word), word])).values()];
      }
      for (const word of made) {
        grew ||= !words.get(left)!.has(JSON.stringify(word));
        words.get(left)!.set(JSON.stringify(word), word);
      }
    }
  }
  return words;
}

/** A predicate that is right for words of up to `length` symbols. */
export function naiveDerives(g, length = 4, from = g.start) {
  const words = naiveLanguages(g, length).get(from)!;
  return (word) => words.has(JSON.stringify(word));
}

/** The forms that one rule of any grammar makes of `form`. */
function rewritings(g, form) {
  return g.rules.flatMap(([left, right]) => {
    const from = [left].flat();
    const places = [...form.keys()].filter((i) => from.every((symbol, j) => form[i + j] === symbol));
    return places.map((i) => form.toSpliced(i, from.length, ...right));
  });
}

/** Whether a csg reaches a word through forms of up to `longest` symbols, which is exact if no rule shrinks. */
export function naiveRewrites(g, longest) {
  const forms = new Map([[JSON.stringify([g.start]), [g.start]]]);
  for (const form of forms.values())
    for (const next of rewritings(g, form)) if (next.length <= longest) forms.set(JSON.stringify(next), next);
  return (word) => word.every((a) => g.alphabet.includes(a)) && forms.has(JSON.stringify(word));
}

export const isDerivation = (g, steps, word) =>
  JSON.stringify([steps[0], steps.at(-1)]) === JSON.stringify([[g.start], word]) &&
  steps
    .slice(1)
    .every((form, i) => rewritings(g, steps[i]).some((next) => JSON.stringify(next) === JSON.stringify(form)));

/** The word of a parse tree, all of whose nodes must be rules of `g`. */
export function yieldOf(g, { symbol, children }) {
  if (!children && g.alphabet.includes(symbol)) return [symbol];
  const rule = JSON.stringify([symbol, children.map((child) => child.symbol)]);
  if (!g.rules.some((known) => JSON.stringify(known) === rule)) throw new Error(`${rule} is not a rule.`);
  return children.flatMap((child) => yieldOf(g, child));
}
