/** Reads sets: the whole language, and what follows ∈. They are regular expressions, with names and builders among the parts. */
import { option, say, type Word } from '@stateproof/kernel';
import { conjunctsOf, setsOf, variablesOf, type Builder, type Condition, type WordSet } from '../tree.js';
import { condition } from './conditions.js';
import { Cursor, type Vocabulary } from './cursor.js';
import { doubtTilde } from './doubts.js';
import { isWordLetter, refuseEnglish, symbol, twoMeanings } from './letters.js';
import { refuseSlips } from './slips.js';
import { checkStraySigns } from './stray-signs.js';
import { nameAhead, pattern, seesSymbol, takeName } from './patterns.js';

export interface Parsed {
  readonly tree: WordSet;
  /** As it was given, in the text or beside it. */
  readonly declared?: Word;
  /** The symbols in the text. */
  readonly mentioned: Word;
  readonly doubts: readonly string[];
}

export function parseLanguage(text: string, setting: Vocabulary): Parsed {
  const c = new Cursor(text, setting);
  return c.whole(() => {
    if (c.takes('Σ', '=')) declareAlphabet(c);
    const start = c.index;
    const tree = set(c, true);
    if (!setsOf(tree).some(({ type }) => type === 'builder' || type === 'named') && c.peek().type === 'end')
      c.fail('expected a pattern, a bar and conditions, in braces, as in { a^n b^n | n ≥ 0 }.', 'syntax', start);
    for (const set of setsOf(tree))
      for (const name of set.type === 'builder' ? set.variables.keys() : [])
        if (c.symbols.has(name)) twoMeanings(c, name, c.symbols.get(name));
    checkStraySigns(c);
    doubtTilde(c);
    return { tree, declared: c.setting.alphabet, mentioned: [...c.symbols.keys()], doubts: [...new Set(c.doubts)] };
  });
}

/** The text may open with its alphabet, as in Σ = {a, b}. */
function declareAlphabet(c: Cursor): void {
  const symbols: string[] = [];
  c.expect('{');
  while (!c.takes('}')) {
    if (symbols.length > 0) c.expect(',', 'a comma (a longer symbol needs quotes)');
    symbols.push(seesSymbol(c, true) ? c.next().text : c.expected('a symbol'));
  }
  c.takesOneOf([',', ';']);
  c.setting = { ...c.setting, alphabet: [...new Set([...(c.setting.alphabet ?? []), ...symbols])] };
}

/** Before the bar of a builder, a bar cannot be a union. */
function set(c: Cursor, takesBar: boolean): WordSet {
  const sees = (): boolean =>
    ['(', '{', 'ε', '∅', 'Σ'].some((sign) => c.sees(sign)) || (seesSymbol(c, false) && !c.sees('*') && !c.sees('+'));
  const row = (): WordSet => {
    let first = repeated(c);
    while (sees()) first = { type: 'concat', first, second: repeated(c) };
    return first;
  };
  const meet = (): WordSet => {
    let first = row();
    while (c.takes('∩')) first = { type: 'intersect', first, second: row() };
    return first;
  };
  for (let first = meet(); ;) {
    if (c.takes('∪') || (takesBar && c.takes('|'))) first = { type: 'union', first, second: meet() };
    else if (c.takes('∖') || c.takes('-')) first = { type: 'difference', first, second: meet() };
    else return first;
  }
}

function repeated(c: Cursor): WordSet {
  for (let of = part(c); ;) {
    const takesRaised = (sign: string): boolean =>
      c.takes('^', sign) || c.takes('^', '{', sign, '}') || c.takes('^', '(', sign, ')');
    const times = [...'0123456789'].find(takesRaised);
    if (times)
      of = Array<WordSet>(Number(times))
        .fill(of)
        .reduce((first, second) => ({ type: 'concat', first, second }), { type: 'words', words: [[]] });
    else if (takesRaised('*') || c.takes('*')) of = { type: 'star', of };
    else if (takesRaised('+')) of = { type: 'plus', of };
    else if (c.takes('+')) {
      if (c.sees('(') || c.sees('{') || c.sees('ε') || c.sees('Σ') || seesSymbol(c, false))
        c.fail('this + could be a union, or "one or more". Write ∪ or ^+.', 'ambiguous', c.index - 1);
      of = { type: 'plus', of };
    } else if (c.sees('^'))
      c.fail(
        'a set takes only *, + or one digit as its exponent. For a length, write |w| = n, and for a reversal { w^R | w ∈ L }.',
        'invalid',
      );
    else return of;
    if (times && (c.sees('^') || (c.peek().type === 'digit' && c.peek().isGlued)))
      c.fail('it is not clear where this exponent ends. For a length, write |w| = n.', 'ambiguous');
    if (times && setsOf(of).length > 1000) c.fail('this set is too large when it is written out.', 'invalid');
  }
}

function part(c: Cursor): WordSet {
  if (c.takes('(')) return c.inside(')', () => set(c, true));
  if (c.takes('{')) return c.nested(() => (hasBar(c) ? builder(c) : list(c)));
  if (c.takes('∅')) return { type: 'words', words: [] };
  if (c.sees('Σ') && !c.setting.alphabet && !c.setting.names?.size)
    c.fail(
      say`Σ needs an alphabet. Write its symbols, as in {a,b}*, or give the ${option('alphabet')}.`,
      'needs-alphabet',
    );
  if (c.takes('Σ')) return { type: 'alphabet' };
  const name = nameAhead(c);
  if (name === undefined || c.setting.names?.get(name) !== 'set')
    return { type: 'words', words: [c.takes('ε') ? [] : [member(c, false)]] };
  takeName(c, name);
  return { type: 'named', name };
}

function member(c: Cursor, isListed: boolean): string {
  const { type, text } = c.peek();
  if (!seesSymbol(c, isListed)) c.expected(isListed ? 'a symbol' : 'a set, such as {a,b}* or { a^n | n ≥ 0 }');
  refuseEnglish(c);
  if (type === 'letter' && !c.isDeclared(text)) {
    if (/^\p{Lu}/u.test(text) && !isListed)
      c.fail(`there is no language ${text} in "where". If it is a symbol, put it in quotes.`, 'unknown-name');
    if (isWordLetter(text) && !c.setting.alphabet)
      c.fail(
        say`${text} could be a symbol or a variable. A set has no variables: if it is a symbol, give the ${option('alphabet')}.`,
        'ambiguous',
      );
  }
  return symbol(c);
}

/** Whether the braces that were just opened hold more than a list of words. */
function hasBar(c: Cursor): boolean {
  for (let i = 0; c.peek(i).type !== 'end'; i++) {
    const { type, text } = c.peek(i);
    if (type === 'sign' && '}|:^∈'.includes(text)) return text !== '}';
  }
  return true;
}

function list(c: Cursor): WordSet {
  const words: Word[] = [];
  while (!c.takes('}')) {
    if (words.length > 0) c.expect(',');
    const word = c.takes('ε') ? [] : [member(c, true)];
    while (seesSymbol(c, true)) word.push(member(c, true));
    words.push(word);
  }
  return { type: 'words', words };
}

function builder(c: Cursor): Builder {
  const outer = c.variables;
  c.variables = new Map();
  const start = c.index;
  const head = pattern(c, true);
  const conditions: Condition[] = [];
  if (c.sees('∈') && variablesOf(head).length === 0)
    c.fail(
      say`${c.tokens[start].text} could be a symbol or a variable. Call a word by one of u to z, or give the ${option('alphabet')}.`,
      'ambiguous',
      start,
    );
  if (c.takes('∈')) conditions.push({ type: 'in', base: head, set: set(c, false), isNegated: false });
  if (c.takes('|') || c.takes(':')) conditions.push(...conjunctsOf(condition(c, () => set(c, true))));
  c.expect('}', conditions.length > 0 ? '"}"' : 'a bar and conditions');

  refuseSlips(c, head, conditions);
  const variables = new Map(Array.from(c.variables, ([name, { role }]) => [name, role]));
  c.variables = outer;
  return { type: 'builder', pattern: head, conditions, variables };
}
