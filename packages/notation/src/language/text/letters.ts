/** What a letter is: a symbol, a word or a number. Where it could be two of these, that is an error and never a guess. */
import { option, quote, say } from '@stateproof/kernel';
import type { Cursor, Role } from './cursor.js';

const ENGLISH =
  /^(an|at|as|no|of|to|by|if|the|then|than|only|least|most|exactly|once|twice|times|more|fewer|less|has|have|length|number|divisible|divides|multiple|some|all|any|every|each|for|where|such|that|palindrome|equals?|substring|string|prefix|suffix|are|but|iff|implies)$/;

export const isWordLetter = (letter: string): boolean => /^[u-z]/.test(letter);

/** Takes the next token as a symbol. */
export function symbol(c: Cursor): string {
  const { text, type } = c.peek();
  if (type !== 'quoted' && c.variables.has(text)) twoMeanings(c, text);
  if (c.setting.alphabet && !c.isDeclared(text))
    c.fail(`${quote(text)} is not in the alphabet, {${c.setting.alphabet.join(', ')}}.`, 'not-in-alphabet');
  if (!c.symbols.has(text)) c.symbols = new Map(c.symbols).set(text, c.index);
  return c.next().text;
}

/** Takes the next token as a variable. */
export function variable(c: Cursor, role: Role): string {
  const { text } = c.peek();
  const { fixed } = c.setting;
  if (fixed && fixed.get(text) !== role) {
    const known = [...fixed].map(([name, role]) => (role === 'word' ? `|${name}|` : name));
    c.fail(`there is no variable ${text} here. It may use ${known.join(', ')}.`, 'unknown-name');
  }
  if (!fixed && (c.isDeclared(text) || c.symbols.has(text))) twoMeanings(c, text);
  const known = c.variables.get(text);
  if (known && known.role !== role)
    c.fail(
      known.role === 'word'
        ? `${text} is a word. For its length, write |${text}|.`
        : `${text} is a number, and no word.`,
    );
  if (!known) c.variables = new Map(c.variables).set(text, { role, index: c.index });
  return c.next().text;
}

export function twoMeanings(c: Cursor, letter: string, index?: number): never {
  const advice = c.setting.alphabet ? '' : say`, or give the ${option('alphabet')}`;
  c.fail(
    say`${letter} could be a symbol or a variable. Call the variable by another letter${advice}.`,
    'ambiguous',
    index,
  );
}

/** Whether the next letter, in a pattern, is a word variable. With an alphabet, any letter can be made one by ∈. */
export function seesWordVariable(c: Cursor): boolean {
  const { type, text } = c.peek();
  if (type !== 'letter') return false;
  if (c.setting.fixed) return c.setting.fixed.get(text) === 'word';
  if (c.isDeclared(text)) return false;
  if (c.variables.has(text)) return c.variables.get(text)?.role === 'word';
  if (isWordLetter(text)) return true;
  const isListedAt = (i: number): boolean =>
    c.tokens[i + 1].text === '∈' ||
    (c.tokens[i + 1].text === ',' && c.tokens[i + 2].type === 'letter' && isListedAt(i + 2));
  return (
    c.setting.alphabet !== undefined &&
    c.tokens.some((token, i) => token.text === text && !c.tokens[i - 1]?.run && isListedAt(i))
  );
}

/** Letters in a row are symbols, so a condition in English would be read as something else. */
export function refuseEnglish(c: Cursor): void {
  const { run = '' } = c.peek();
  if (ENGLISH.test(run) && ![...run].every((letter) => c.isDeclared(letter)))
    c.fail(
      `${quote(run)} is not a word of the notation. If its letters are symbols, put spaces between them.`,
      'unknown-name',
    );
}
