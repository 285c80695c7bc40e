/** Every branch of a Turing machine, one step at a time, on tapes that are plain records of positions. */
export function naiveRun(m, word, { steps = 60, head = 0, width = 400 } = {}) {
  const count = m.tapes ?? 1;
  const rules = m.rules.map(([from, read, to, write, move]) => ({
    from,
    to,
    read: [read].flat(),
    write: [write].flat(),
    move: [move].flat(),
  }));
  const tapes = Array.from({ length: count }, (_, i) =>
    i === 0 ? { cells: { ...word }, head } : { cells: {}, head: 0 },
  );
  let [live, last] = [[{ state: m.start, tapes }], { state: m.start, tapes }];
  for (let step = 0; step <= steps && live.length <= width; step++) {
    last = live.find(({ state }) => m.accept.includes(state)) ?? live[0];
    if (m.accept.includes(last.state)) return { verdict: 'accept', steps: step, ...last };
    const next = live.flatMap(({ state, tapes }) =>
      rules
        .filter(
          ({ from, read }) =>
            from === state &&
            !m.finals.includes(state) &&
            tapes.every(({ cells, head }, i) => (cells[head] ?? m.blank) === read[i]),
        )
        .map(({ to, write, move }) => ({
          state: to,
          tapes: tapes.map(({ cells, head }, i) => {
            const moved = head + { L: -1, S: 0, R: 1 }[move[i]];
            return { cells: { ...cells, [head]: write[i] }, head: m.leftEnd === 'stay' ? Math.max(0, moved) : moved };
          }),
        }))
        .filter(({ tapes }) => m.leftEnd !== 'reject' || tapes.every(({ head }) => head >= 0)),
    );
    if (next.length === 0) return { verdict: 'reject', steps: step, ...last };
    live = next;
  }
  return { verdict: 'unknown', steps, ...last };
}

/** `reject` means that every branch halts. */
export const naiveVerdict = (m, word, options?) =>
  word.every((a) => m.alphabet.includes(a)) ? naiveRun(m, word, options).verdict : 'reject';
