/** Splits one side of a rule into its alternatives, and those into symbols. */
import { EPSILON_SIGNS } from '@stateproof/kernel';
import { plainPrimes, type Style } from './style.js';

export interface WrittenSymbol {
  readonly name: string;
  readonly isNonterminal: boolean;
}

const WORD = /[\p{L}\p{N}_]+/uy;
const ANGLED = /<((?:\\.|[^<>\\\s])(?:\\.|[^<>\\])*)>/suy;
const QUOTED = /(?<!\\)(?:'((?:\\.|[^'\\])*)'|"((?:\\.|[^"\\])*)"|[‘’]([^‘’]*)’|“([^“”]*)”)/suy;

const unescaped = (text: string): string =>
  text.replace(/\\u\{((?:10|[\da-f])?[\da-f]{1,4})\}|\\(.)/gsu, (_, code: string | undefined, c: string) =>
    code ? String.fromCodePoint(parseInt(code, 16)) : c,
  );

export class SymbolReader {
  /** The lengths of the known names, longest first. */
  private readonly lengths: readonly number[];

  /** `declared` is the alphabet, if the user gave one. */
  constructor(
    private readonly style: Style,
    private readonly declared?: ReadonlySet<string>,
  ) {
    this.lengths = [...new Set([...style.defined, ...(declared ?? [])].map((name) => name.length))].sort(
      (a, b) => b - a,
    );
  }

  /** An alternative that is just ∅ stands for no rule at all, and is left out. */
  alternatives(text: string): WrittenSymbol[][] {
    const plain = plainPrimes(text);
    const alternatives: WrittenSymbol[][] = [];
    let symbols = [] as WrittenSymbol[];
    let begin = 0;
    let splitUntil = 0;
    const at = (pattern: RegExp, i: number): RegExpExecArray | null =>
      Object.assign(pattern, { lastIndex: i }).exec(text);

    for (let i = 0; i <= text.length;) {
      const c = i < text.length ? String.fromCodePoint(text.codePointAt(i) as number) : '|';
      const add = (name: string, isNonterminal: boolean, length = name.length): void => {
        if (name !== '') symbols.push({ name, isNonterminal });
        i += length;
      };
      const angled = this.style.angled && c === '<' && at(ANGLED, i);
      const quoted = `'"‘’“`.includes(c) && at(QUOTED, i);
      if (c === '|' || c === '∣') {
        const whole = text.slice(begin, i).trim();
        const isFree = !this.style.defined.has(whole) && !this.declared?.has(whole);
        if (!isFree || !/^[∅Ø]$/.test(whole))
          alternatives.push(isFree && /^(\\?(eps|(var)?epsilon|lambda)|∈)$/.test(whole) ? [] : symbols);
        symbols = [];
        begin = ++i;
      } else if (c.trim() === '') i++;
      else if (angled) add(unescaped(angled[1]), true, angled[0].length);
      else if (quoted) add(unescaped(quoted.slice(1).join('')), false, quoted[0].length);
      else {
        const word = i < splitUntil ? c : (at(WORD, i)?.[0] ?? c);
        splitUntil = Math.max(splitUntil, i + word.length);
        const known = this.knownAt(plain, i);
        const name =
          word !== c &&
          (known?.length ?? 0) < word.length &&
          this.style.words.has(word) &&
          (!this.declared || this.isNonterminal(word))
            ? word
            : (known ?? c);
        const isNonterminal = this.isNonterminal(name);
        // A prime that makes no known name, and opens no quotation, makes an unknown one.
        const primes = isNonterminal
          ? (/^'+(?![^\s'|]+'(\s|$|\p{Lu}\p{Ll}))/u.exec(plain.slice(i + name.length, i + name.length + 40))?.[0] ?? '')
          : '';
        if (EPSILON_SIGNS.has(name) && !known) add('', false, name.length);
        else add(name + primes, isNonterminal);
      }
    }
    return alternatives;
  }

  private knownAt(text: string, i: number): string | undefined {
    const fits = this.lengths.map((length) => text.slice(i, i + length));
    const { defined, onlyOnTheLeft } = this.style;
    return fits.find(
      (name) => (defined.has(name) && (name !== onlyOnTheLeft || name === text)) || this.declared?.has(name),
    );
  }

  private isNonterminal(name: string): boolean {
    return this.style.defined.has(name) || (!this.style.angled && !this.declared?.has(name) && /^\p{Lu}/u.test(name));
  }
}
