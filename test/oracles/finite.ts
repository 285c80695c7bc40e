/** Searches the configurations of a finite automaton, by the definition. */
export function naiveAccepts(m, word, start = m.start) {
  const seen = new Set();
  const search = (state, i) => {
    if (seen.has(`${i} ${state}`)) return false;
    seen.add(`${i} ${state}`);
    if (i === word.length && m.finals.includes(state)) return true;
    return m.rules.some(([p, a, q]) => p === state && (a === '' ? search(q, i) : a === word[i] && search(q, i + 1)));
  };
  return search(start, 0);
}

/** The length of the shortest word that `a` accepts and `b` does not, by following sets of states. */
export function naiveShortestOnlyIn(a, b) {
  const close = (m, states) => {
    const set = new Set(states);
    for (const state of set) for (const [p, x, q] of m.rules) if (p === state && x === '') set.add(q);
    return [...set].sort();
  };
  const move = (m, states, symbol) =>
    close(
      m,
      m.rules.filter(([p, x]) => states.includes(p) && x === symbol).map((rule) => rule[2]),
    );
  const isFinal = (m, states) => states.some((state) => m.finals.includes(state));
  const queue = [{ s: close(a, [a.start]), t: close(b, [b.start]), length: 0 }];
  const seen = new Set();
  for (const { s, t, length } of queue) {
    if (isFinal(a, s) && !isFinal(b, t)) return length;
    if (seen.has(JSON.stringify([s, t]))) continue;
    seen.add(JSON.stringify([s, t]));
    for (const symbol of a.alphabet) queue.push({ s: move(a, s, symbol), t: move(b, t, symbol), length: length + 1 });
  }
  return undefined;
}

export const naiveEquivalent = (a, b) =>
  naiveShortestOnlyIn(a, b) === undefined && naiveShortestOnlyIn(b, a) === undefined;
