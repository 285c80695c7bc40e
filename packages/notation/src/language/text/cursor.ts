/** The place in the tokens, and what each letter has been found to be. The parser may try a reading and take it back. */
import { quote, type FaultCode, type Phrase, type Word } from '@stateproof/kernel';
import { Budget } from '@stateproof/kernel/internal';
import { faultAt, tokensOf, type Token } from './tokens.js';

export type Role = 'word' | 'number';

export interface Vocabulary {
  /** As in "This is not a valid language". */
  readonly what: string;
  /** If it was given. */
  readonly alphabet?: Word;
  /** The symbols of the values that have names. */
  readonly otherSymbols?: Word;
  readonly names?: ReadonlyMap<string, 'set' | 'function'>;
  /** In a proof, these are the only variables. */
  readonly fixed?: ReadonlyMap<string, Role>;
}

/** Thrown while a reading is tried. It is no `Error`, since most are dropped, and a stack trace costs time. */
class Misfit {
  constructor(
    readonly index: number,
    readonly reason: string | Phrase,
    readonly code: FaultCode,
  ) {}
}

const DEEPEST = 40;

export class Cursor {
  readonly tokens: readonly Token[];
  index = 0;
  /** The variables of the set that is being read, and the symbols so far. Each has the token where it came first. */
  variables: ReadonlyMap<string, { role: Role; index: number }> = new Map();
  symbols: ReadonlyMap<string, number> = new Map();
  /** A sentence for each place so far where the text has a second reading. */
  doubts: readonly string[] = [];
  /** The terms and conditions that stood in brackets of their own. */
  readonly bracketed = new WeakSet<object>();
  private depth = 0;
  /** Each reading that is tried counts, even if it is taken back. */
  private readonly readings = new Budget(100_000);

  constructor(
    readonly text: string,
    public setting: Vocabulary,
  ) {
    this.tokens = tokensOf(setting.what, text, [...(setting.alphabet ?? []), ...(setting.otherSymbols ?? [])]);
  }

  peek(ahead = 0): Token {
    return this.tokens[Math.max(0, Math.min(this.index + ahead, this.tokens.length - 1))];
  }

  next(): Token {
    return this.tokens[Math.min(this.index++, this.tokens.length - 1)];
  }

  /** Whether these signs come next. */
  sees(...signs: string[]): boolean {
    return signs.every((sign, i) => this.peek(i).text === sign && this.peek(i).type !== 'quoted');
  }

  takes(...signs: string[]): boolean {
    if (!this.sees(...signs)) return false;
    this.index += signs.length;
    return true;
  }

  takesOneOf<S extends string>(signs: readonly S[]): S | undefined {
    return signs.find((sign) => this.takes(sign));
  }

  expect(sign: string, what = quote(sign)): void {
    if (!this.takes(sign)) this.expected(what);
  }

  expected(what: string): never {
    const { type, text, run } = this.peek();
    this.fail(`expected ${what}, but ${type === 'end' ? 'the text ends' : `found ${quote(run ?? text)}`}.`);
  }

  fail(reason: string | Phrase, code: FaultCode = 'syntax', index = this.index): never {
    // eslint-disable-next-line @typescript-eslint/only-throw-error -- `whole` turns it into one
    throw new Misfit(index, reason, code);
  }

  doubt(sentence: string): void {
    this.doubts = [...this.doubts, sentence];
  }

  /** Whether the symbol was declared, by the alphabet or by a value that has a name. */
  isDeclared(symbol: string): boolean {
    return this.setting.alphabet?.includes(symbol) === true || this.setting.otherSymbols?.includes(symbol) === true;
  }

  /** The first reading that fits. If none does, the fault is that of the one that got furthest. */
  firstOf<T>(...readings: (() => T)[]): T {
    const { index, variables, symbols, doubts, depth } = this;
    let furthest: Misfit | undefined;
    for (const read of readings) {
      try {
        return read();
      } catch (error) {
        if (!(error instanceof Misfit)) throw error;
        // A reading that failed on a letter's meaning says more than one that failed there on the syntax.
        const reach = ({ index, code }: Misfit): number => index + (code === 'syntax' ? 0 : 0.5);
        if (!furthest || reach(error) > reach(furthest)) furthest = error;
        Object.assign(this, { index, variables, symbols, doubts, depth });
      }
    }
    const { reason, code, index: at } = furthest as Misfit;
    return this.fail(reason, code, at);
  }

  /** Reads what is between brackets, after the opening one. */
  inside<T extends object>(closing: string, read: () => T): T {
    const found = this.nested(read);
    this.expect(closing);
    this.bracketed.add(found);
    return found;
  }

  nested<T>(read: () => T): T {
    this.depth++;
    if (this.depth > DEEPEST || !this.readings.covers())
      throw faultAt(this.setting.what, this.text, this.peek().at, 'it is nested too deeply.');
    const found = read();
    this.depth--;
    return found;
  }

  /** Reads the whole text. */
  whole<T>(read: () => T): T {
    try {
      const found = read();
      if (this.peek().type !== 'end') this.expected('nothing more');
      return found;
    } catch (error) {
      if (!(error instanceof Misfit)) throw error;
      const { at } = this.tokens[Math.min(error.index, this.tokens.length - 1)];
      throw faultAt(this.setting.what, this.text, at, error.reason, error.code);
    }
  }
}
