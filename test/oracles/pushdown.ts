/**
 * Decides a PDA's verdict with no grammar. The stacks that a configuration (state, position) can have form a regular
 * set, so keep a graph whose paths from that configuration to "bottom" spell them, and add edges until none is new.
 */
export function naivePdaAccepts(m, word) {
  const edges = new Map<string, Map<string, [string, string]>>();
  let grew = true;
  const link = (from, symbol, to) => {
    if (!edges.has(from)) edges.set(from, new Map());
    grew ||= !edges.get(from)!.has(JSON.stringify([symbol, to]));
    edges.get(from)!.set(JSON.stringify([symbol, to]), [symbol, to]);
  };
  const spell = (from, symbols, to, tag) =>
    link(
      symbols.reduce((at, symbol, i) => {
        link(at, symbol, `${tag}/${i}`);
        return `${tag}/${i}`;
      }, from),
      '',
      to,
    );
  const after = (nodes, symbol) =>
    nodes.flatMap((node) => [...(edges.get(node)?.values() ?? [])].filter(([x]) => x === symbol).map(([, to]) => to));
  const close = (nodes) => {
    const all = new Set(nodes);
    for (const node of all) for (const next of after([node], '')) all.add(next);
    return [...all];
  };
  const at = (state, i) => JSON.stringify([state, i]);

  spell(at(m.start, 0), m.initialStack, 'bottom', 'initial');
  while (grew) {
    grew = false;
    for (let i = 0; i <= word.length; i++) {
      m.rules.forEach(([from, read, pop, to, push], r) => {
        if (!edges.has(at(from, i)) || (read !== '' && read !== word[i])) return;
        const rests = pop.reduce((nodes, symbol) => after(close(nodes), symbol), [at(from, i)]);
        for (const rest of new Set(rests)) spell(at(to, read === '' ? i : i + 1), push, rest, `rule ${r} at ${i}`);
      });
    }
  }
  const ends = (m.acceptBy === 'empty' ? m.states : m.finals).map((state) => at(state, word.length));
  return m.acceptBy === 'final' ? ends.some((end) => edges.has(end)) : close(ends).includes('bottom');
}
