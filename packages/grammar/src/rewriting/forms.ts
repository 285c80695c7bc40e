/** For speed, a sentential form of a csg is a string with one character for each symbol, between two `EDGE`s. */
import { StateproofError, type Word } from '@stateproof/kernel';

export const EDGE = '\0';

export type Rewrite = readonly [from: string, to: string];

export class FormCodes {
  private readonly codes: ReadonlyMap<string, string>;

  constructor(private readonly symbols: readonly string[]) {
    if (symbols.length >= 0xd800) throw new StateproofError(`A csg can be run with at most ${0xd7ff} symbols.`);
    this.codes = new Map(symbols.map((symbol, i) => [symbol, String.fromCharCode(i + 1)]));
  }

  encode(symbols: Word): string {
    return symbols.map((symbol) => this.codes.get(symbol)).join('');
  }

  decode(form: string): Word {
    return Array.from(form.slice(1, -1), (c) => this.symbols[c.charCodeAt(0) - 1]);
  }
}
