/** In JFLAP a symbol is one character. Input symbols have to be so already, and the others are renamed. */
import { EPSILON_SIGNS, quote, UnsupportedError } from '@stateproof/kernel';
import { isXmlCharacter } from '../xml.js';

const isCharacter = (symbol: string): boolean => symbol.length === 1 && isXmlCharacter(symbol);

export function requireCharacters(symbols: readonly string[], reserved = ''): void {
  const odd = symbols.find((symbol) => !isCharacter(symbol) || reserved.includes(symbol));
  if (odd === undefined) return;
  const why = isCharacter(odd)
    ? 'it gives that character a meaning of its own'
    : 'each of its symbols is one ordinary character';
  throw new UnsupportedError(`JFLAP cannot hold the symbol ${quote(odd)}, because ${why}. Save as .json instead.`);
}

function* letters(): Generator<string, void, undefined> {
  for (let code = 0x41; code < 0xd800; code++) {
    const c = String.fromCharCode(code);
    if (/\p{L}/u.test(c) && c === c.normalize() && !EPSILON_SIGNS.has(c)) yield c;
  }
}

/** One character for each of `names`: itself or its initial where that is `allowed` and free. Nothing, if they run out. */
export function oneCharacterEach(
  names: readonly string[],
  taken: Iterable<string>,
  allowed: (c: string) => boolean,
): Map<string, string> | undefined {
  const used = new Set(taken);
  const renaming = new Map<string, string>();
  const give = (name: string, c: string): boolean =>
    isCharacter(c) && allowed(c) && !used.has(c) && Boolean(used.add(c) && renaming.set(name, c));
  for (const name of names) give(name, name);
  const spare = letters();
  for (const name of names.filter((other) => !renaming.has(other))) {
    let c = /\p{L}/u.exec(name)?.[0].toUpperCase() ?? '';
    while (!give(name, c)) {
      const next = spare.next();
      if (next.done) return undefined;
      c = next.value;
    }
  }
  return renaming;
}
