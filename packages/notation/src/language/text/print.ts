/** Writes a tree as text or as LaTeX. The parser reads both back. */
import type { Word } from '@stateproof/kernel';
import { isRemainder, type Condition, type Pattern, type Piece, type Term, type WordSet } from '../tree.js';
import { isKeyword } from './tokens.js';

const IN_LATEX: Readonly<Record<string, string>> = {
  '≠': '\\neq',
  '≤': '\\leq',
  '≥': '\\geq',
  '∈': '\\in',
  '∉': '\\notin',
  '∪': '\\cup',
  '∩': '\\cap',
  '−': '\\setminus',
  '*': '\\cdot',
  mod: '\\bmod',
  min: '\\min',
  max: '\\max',
  ε: '\\varepsilon',
  '∅': '\\emptyset',
  Σ: '\\Sigma',
  '{': '\\{',
  '}': '\\}',
  '|': '\\mid',
  '#': '\\#',
  $: '\\$',
  '%': '\\%',
  '&': '\\&',
  _: '\\_',
};
const IN_LATEX_TEXT: Readonly<Record<string, string>> = { '\\': '\\textbackslash{}', '^': '\\^{}', '~': '\\~{}' };
const DENIALS = {
  '=': '≠',
  contains: 'does not contain',
  'starts with': 'does not start with',
  'ends with': 'does not end with',
};
const LEVELS = { '+': 1, '-': 1, '*': 2, '/': 2, mod: 2, '^': 3, min: 5, max: 5 };
const SET_SIGNS = { union: '∪', difference: '−', intersect: '∩' };

const bracketed = (text: string, isNeeded: boolean): string => (isNeeded ? `(${text})` : text);

export class Printer {
  constructor(private readonly isLatex = false) {}

  private sign(text: string): string {
    if (!this.isLatex) return text;
    return IN_LATEX[text] ?? (/^\w\w/.test(text) ? `\\text{ ${text} }` : text);
  }

  /** A symbol is in quotes unless it reads as one with no alphabet to help. */
  symbol(symbol: string): string {
    if (/^[a-e\d]$/.test(symbol)) return symbol;
    if (/^[#$]$/.test(symbol)) return this.sign(symbol);
    const quoted = `'${symbol.replace(/['\\]/g, '\\$&')}'`;
    if (!this.isLatex) return quoted;
    return `\\texttt{${quoted.replace(/[\\^~{}#$%&_]/g, (c) => IN_LATEX_TEXT[c] ?? `\\${c}`)}}`;
  }

  word(word: Word): string {
    const text = word.map((symbol) => this.symbol(symbol)).join('');
    if (word.length === 0) return this.sign('ε');
    return isKeyword(text) ? [...text].join(' ') : text;
  }

  pattern(pattern: Pattern): string {
    return pattern.length === 0 ? this.sign('ε') : pattern.map((piece) => this.piece(piece)).join(' ');
  }

  private piece(piece: Piece): string {
    if (piece.type === 'word') return this.word(piece.word);
    if (piece.type === 'variable') return piece.name;
    if (piece.type === 'image') return `${piece.under}(${this.pattern(piece.base)})`;
    const [only, ...others] = piece.base;
    const isSingle =
      others.length === 0 &&
      (only?.type === 'variable' || only?.type === 'image' || (only?.type === 'word' && only.word.length === 1));
    return (
      bracketed(this.pattern(piece.base), !isSingle) +
      this.raised(piece.type === 'reverse' ? 'R' : this.term(piece.exponent))
    );
  }

  private raised(text: string): string {
    return this.isLatex ? `^{${text}}` : `^${bracketed(text, text.length > 1)}`;
  }

  /** It is bracketed if it binds less tightly than `level`. */
  term(term: Term, level = 0): string {
    if (term.type === 'constant') return String(term.value);
    if (term.type === 'number') return term.name;
    if (term.type === 'factorial') return `${this.term(term.operand, 4)}!`;
    if (term.type === 'binary') return `${this.isLatex ? '\\mathrm{binary}' : 'binary'}(${this.pattern(term.base)})`;
    if (term.type === 'count') {
      if (!term.of) return `|${this.pattern(term.base)}|`;
      return `${this.isLatex ? `\\#_{${this.word(term.of)}}` : `#${this.word(term.of)}`}(${this.pattern(term.base)})`;
    }
    const { operator, left, right } = term;
    const own = LEVELS[operator];
    if (own === 5) return `${this.sign(operator)}(${this.term(left)}, ${this.term(right)})`;
    if (operator === '^') return bracketed(this.term(left, 4) + this.raised(this.term(right)), own < level);
    const isImplied = operator === '*' && left.type === 'constant' && right.type === 'number';
    const sign = isImplied ? '' : ` ${this.sign(operator)} `;
    return bracketed(this.operand(left, own) + sign + this.operand(right, own + 1), own < level);
  }

  /** Books differ on how much a "mod" covers, so a remainder gets brackets of its own. */
  private operand(term: Term, level: number): string {
    return this.term(term, isRemainder(term) ? LEVELS['^'] : level);
  }

  condition(c: Condition, isInner = false): string {
    if ('parts' in c)
      return bracketed(c.parts.map((part) => this.condition(part, true)).join(` ${this.sign(c.type)} `), isInner);
    if (c.type === 'compare') {
      const right = isRemainder(c.left) ? this.term(c.right) : this.operand(c.right, 0);
      return `${this.term(c.left)} ${this.sign(c.sign)} ${right}`;
    }
    if (c.type === 'prime') return `${this.term(c.operand)} ${this.sign(c.isNegated ? 'is not prime' : 'is prime')}`;
    if (c.type === 'in') return `${this.pattern(c.base)} ${this.sign(c.isNegated ? '∉' : '∈')} ${this.set(c.set)}`;
    return `${this.pattern(c.left)} ${this.sign(c.isNegated ? DENIALS[c.link] : c.link)} ${this.pattern(c.right)}`;
  }

  set(set: WordSet, level = 0): string {
    const open = this.sign('{');
    const close = this.sign('}');
    switch (set.type) {
      case 'alphabet':
        return this.sign('Σ');
      case 'named':
        return set.name;
      case 'words':
        if (set.words.length === 0) return this.sign('∅');
        if (set.words.length === 1 && set.words[0].length < 2) return this.word(set.words[0]);
        return open + set.words.map((word) => this.word(word)).join(',') + close;
      case 'star':
        return this.set(set.of, 3) + (this.isLatex ? '^*' : '*');
      case 'plus':
        return this.set(set.of, 3) + this.raised('+');
      case 'concat':
        return bracketed(`${this.set(set.first, 2)} ${this.set(set.second, 2)}`, level > 2);
      case 'builder': {
        const conditions = set.conditions.map((c) => this.condition(c)).join(', ');
        // With no bar and no power, it would read as a list of words.
        const rest =
          conditions || (set.pattern.some((piece) => 'base' in piece && piece.type !== 'image') ? '' : '0 = 0');
        return `${open} ${this.pattern(set.pattern)}${rest && ` ${this.sign('|')} ${rest}`} ${close}`;
      }
      default: {
        const own = set.type === 'intersect' ? 1 : 0;
        return bracketed(
          `${this.set(set.first, own)} ${this.sign(SET_SIGNS[set.type])} ${this.set(set.second, own + 1)}`,
          own < level,
        );
      }
    }
  }
}
