import type { Mttm, Tm } from '@stateproof/turing';

/**
 * @internal Guesses which of a Turing machine's symbols are meant as input. A symbol that it never writes must be. Beyond that,
 * symbols are added for as long as some state could not be reached without them, small letters and digits first.
 */
export function guessInputs(m: Tm | Mttm): { likely: string[]; doubtful: string[] } {
  const rules = m.rules
    .map((rule) => rule.map((part) => [part].flat()[0]))
    .map(([from, read, to, write]) => ({ from, read, to, write }));
  const written = new Set(rules.flatMap(({ read, write }) => (read === write ? [] : write)));
  const inputs = new Set(rules.filter((rule) => !written.has(rule.read)).map(({ read }) => read));
  const reached = new Set([m.start]);
  const available = new Set([m.blank, ...inputs]);
  for (let known = 0; known < reached.size + available.size;) {
    known = reached.size + available.size;
    for (const { from, read, to, write } of rules) {
      if (!reached.has(from) || !available.has(read)) continue;
      reached.add(to);
      available.add(write);
    }
    if (known < reached.size + available.size) continue;
    const wanted = rules.filter(({ from, read }) => reached.has(from) && !available.has(read)).map(({ read }) => read);
    const plain = wanted.filter((symbol) => /^[a-w\d]$/.test(symbol));
    for (const symbol of plain.length > 0 ? plain : wanted.slice(0, 1)) {
      available.add(symbol);
      inputs.add(symbol);
    }
  }
  // A 0 that is written may be a marker, or it may be input like the 1 beside it.
  const isDoubtful = (symbol: string): boolean =>
    !inputs.has(symbol) &&
    rules.some(({ read }) => read === symbol) &&
    ['abc', 'xyz', '012'].some((set) => set.includes(symbol) && [...set].some((other) => inputs.has(other)));
  return { likely: m.alphabet.filter((symbol) => inputs.has(symbol)), doubtful: m.alphabet.filter(isDoubtful) };
}
