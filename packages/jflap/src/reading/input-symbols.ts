import type { Mttm, Tm } from '@stateproof/turing';

/**
 * Guesses which of a Turing machine's symbols are meant as input. A symbol that it never writes must be. Beyond that,
 * symbols are added for as long as some state could not be reached without them, small letters and digits first.
 */
export function likelyInputs(m: Tm | Mttm): string[] {
  const rules = m.rules
    .map((rule) => rule.map((part) => [part].flat()[0]))
    .map(([from, read, to, write]) => ({ from, read, to, write }));
  const written = new Set(rules.flatMap(({ read, write }) => (read === write ? [] : write)));
  const isUsual = ({ from, read }: (typeof rules)[number]): boolean => from === m.start && /^[a-d01]$/.test(read);
  const inputs = new Set(rules.filter((rule) => !written.has(rule.read) || isUsual(rule)).map(({ read }) => read));
  const [reached, available] = [new Set([m.start]), new Set([m.blank, ...inputs])];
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
  return m.alphabet.filter((symbol) => inputs.has(symbol));
}
