/** Constructions with one token changed, and a way to run them that shares nothing with the product. */

// prettier-ignore
const CHANGES: [RegExp, (token: string) => string[]][] = [
  [/["'][01]["']/g, (token) => [token[1] === '0' ? "'1'" : "'0'", "''"]],
  [/(?<![\w"'])\d(?![\w"'])/g, (token) => [`${Number(token) + 1}`, `${Math.max(0, Number(token) - 1)}`]],
  [/\b(true|false)\b/g, (token) => [String(token !== 'true')]],
  [/&&|\|\|/g, (token) => [token === '&&' ? '||' : '&&']],
  [/[!=]==/g, (token) => [token === '===' ? '!==' : '===']],
  [/ < /g, () => [' <= ']],
  [/(?<=, )[ab](?=\)[^ ]|\) [^=])/g, () => ["'0'", "''", 'a + a', 'a']],
  [/\b[pqg]\b(?![\w, ]*\]?\)? =>)/g, () => ['p', 'q', 'g', 'm.start']],
  [/\b[mn]\.(isFinal|same)\([^()]*\)/g, (token) => [`!${token}`, 'true', `(${token} && m.isFinal(m.start))`]],
  [/\b[mn]\.next\((\w), \w\)/g, (token) => [token[7]]],
  [/\b[mn]\.start/g, (token) => [`${token[0]}.next(${token}, '1')`]],
  [/m\.alphabet/g, () => ["['0']"]],
];

export function mutantsOf(build) {
  const text = String(build);
  const texts = CHANGES.flatMap(([pattern, change]) =>
    [...text.matchAll(pattern)].flatMap(({ 0: token, index }) =>
      change(token).map((other) => text.slice(0, index) + other + text.slice(index + token.length)),
    ),
  );
  return [...new Set(texts)].flatMap((mutant) => {
    try {
      // eslint-disable-next-line @typescript-eslint/no-implied-eval -- a mutant is made from text
      return mutant === text ? [] : [new Function(`return ${mutant}`)()];
    } catch {
      return [];
    }
  });
}

/** The words of up to `length` symbols that the construction accepts, on complete DFAs whose states are plain names. */
export function naiveLanguage(build, machines, length) {
  const {
    start,
    next,
    epsilon = () => [],
    isFinal,
  } = build(
    ...machines.map((m) => ({
      ...m,
      next: (q, word) => [...word].reduce((p, a) => m.rules.find((rule) => rule[0] === p && rule[1] === a)[2], q),
      isFinal: (q) => m.finals.includes(q),
      same: (p, q) => p === q,
    })),
  );
  const closed = (states) => {
    const all = new Map(states.map((state) => [JSON.stringify(state), state]));
    for (const state of all.values()) {
      if (all.size > 500) throw new Error('The states never end.');
      for (const to of epsilon(state)) all.set(JSON.stringify(to), to);
    }
    return [...all.values()];
  };
  const from = (word, states) => [
    ...(states.some((state) => isFinal(state)) ? [word] : []),
    ...(word.length < length ? ['0', '1'] : []).flatMap((a) =>
      from(word + a, closed(states.flatMap((state) => next(state, a)))),
    ),
  ];
  return from('', closed([start]));
}

/** Seeded, complete, and with unreachable states now and then. */
export function someDfas(count, seed) {
  const below = (n) => {
    seed = (seed * 48271) % 2147483647;
    return seed % n;
  };
  return Array.from({ length: count }, (_, i) => {
    const states = ['p', 'q', 'r', 's'].slice(0, 1 + (i % 4));
    const rules = states.flatMap((from) => ['0', '1'].map((a) => [from, a, states[below(states.length)]]));
    return {
      kind: 'dfa',
      states,
      alphabet: ['0', '1'],
      start: 'p',
      finals: states.filter(() => below(2) === 0),
      rules,
    };
  });
}
