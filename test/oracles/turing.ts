/** Every branch of a Turing machine, one step at a time, on tapes that are plain records of positions. */
function startOf(m, word, head) {
  const tapes = Array.from({ length: m.tapes ?? 1 }, (_, i) =>
    i === 0 ? { cells: { ...word }, head } : { cells: {}, head: 0 },
  );
  return { state: m.start, tapes };
}

function after(m, live) {
  const rules = m.rules.map(([from, read, to, write, move]) => ({
    from,
    to,
    read: [read].flat(),
    write: [write].flat(),
    move: [move].flat(),
  }));
  return live.flatMap(({ state, tapes }) =>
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
}

export function naiveRun(m, word, { steps = 60, head = 0, width = 400 } = {}) {
  let last = startOf(m, word, head);
  let live = [last];
  for (let step = 0; step <= steps && live.length <= width; step++) {
    last = live.find(({ state }) => m.accept.includes(state)) ?? live[0];
    if (m.accept.includes(last.state)) return { verdict: 'accept', steps: step, ...last };
    const next = after(m, live);
    if (next.length === 0) return { verdict: 'reject', steps: step, ...last };
    live = next;
  }
  return { verdict: 'unknown', steps, ...last };
}

/** `reject` means that every branch halts. */
export const naiveVerdict = (m, word, options?) =>
  word.every((a) => m.alphabet.includes(a)) ? naiveRun(m, word, options).verdict : 'reject';

/** `isDeep` means that some branch lasts far longer than any of these small machines runs before it halts. */
export function naiveBranches(m, word) {
  const accepting: { tape: string[] }[] = [];
  let live = [startOf(m, word, 0)];
  for (let step = 0; step < 100; step++) {
    if (step > 0) live = after(m, live);
    if (live.length === 0 || live.length > 200) return { halts: live.length === 0, accepting, isDeep: false };
    for (const { tapes } of live.filter(({ state }) => m.accept.includes(state)))
      accepting.push({ tape: Array.from({ length: 210 }, (_, i) => tapes[0].cells[i - 105] ?? m.blank) });
  }
  return { halts: false, accepting, isDeep: true };
}
