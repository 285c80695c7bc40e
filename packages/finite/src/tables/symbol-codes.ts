/** The code of a symbol outside the alphabet. */
export const FOREIGN = -2;

const made = new WeakMap<readonly string[], SymbolCodes>();

/** Each symbol's place in an alphabet. */
export class SymbolCodes {
  /** By UTF-16 code unit, if every symbol is a single one. */
  readonly ofCharacter?: Int32Array;
  private readonly places: ReadonlyMap<string, number>;

  private constructor(alphabet: readonly string[]) {
    this.places = new Map(alphabet.map((symbol, i) => [symbol, i]));
    if (!alphabet.every((symbol) => symbol.length === 1)) return;
    const units = alphabet.map((symbol) => symbol.charCodeAt(0));
    this.ofCharacter = new Int32Array(1 + units.reduce((a, b) => Math.max(a, b), 0)).fill(FOREIGN);
    for (const [i, unit] of units.entries()) this.ofCharacter[unit] = i;
  }

  static of(alphabet: readonly string[]): SymbolCodes {
    let codes = made.get(alphabet);
    if (!codes) {
      codes = new SymbolCodes(alphabet);
      made.set(alphabet, codes);
    }
    return codes;
  }

  get(symbol: string): number {
    const units = this.ofCharacter;
    if (!units) return this.places.get(symbol) ?? FOREIGN;
    return symbol.length === 1 && symbol.charCodeAt(0) < units.length ? units[symbol.charCodeAt(0)] : FOREIGN;
  }
}
