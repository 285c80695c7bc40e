/** Grammars and regular expressions. */
import { DefinitionError, distinctNames, EPSILON_SIGNS, quote, type Value, type Word } from '@stateproof/kernel';
import { errorAt, type Element } from '../xml.js';
import type { Reader } from './reader.js';

export interface Production {
  readonly element: Element;
  readonly left: string;
  readonly right: string;
}

/** JFLAP 8 declares its variables and its start. JFLAP 7 takes the capitals, and the first left side. */
export function readGrammar(
  reader: Reader,
  root: Element,
  productions: readonly Production[],
  declared?: { variables: Word; start: string },
): Value {
  const isTerminal = (symbol: string): boolean =>
    reader.options.alphabet?.includes(symbol) === true && !productions.some(({ left }) => left === symbol);
  const isVariable = (symbol: string): boolean =>
    declared?.variables.includes(symbol) ?? (/^\p{Lu}$/u.test(symbol) && !isTerminal(symbol));
  const kept = productions.filter(({ left }) => left !== '');
  let rules = kept.flatMap(({ element, left, right }): Word[][] => {
    const splits =
      right.includes('|') && reader.intends(element, `the "|" in ${quote(right)} as a terminal`, 'a choice');
    const side = (text: string): Word => {
      const isSpaced =
        !declared &&
        /\S\s+\S/.test(text) &&
        reader.intends(element, `the spaces in ${quote(text)} as terminals`, 'nothing by them');
      return reader.symbols(element, isSpaced ? text.replace(/\s/g, '') : text);
    };
    return (splits ? right.split('|').map((part) => part.trim()) : [right]).map((body) => [side(left), side(body)]);
  });
  reader.charge(rules.flat(2).length);
  if (rules.length === 0 && !declared) throw errorAt(root, 'the grammar has no productions.');
  const [start, ...extra] = declared ? [declared.start] : rules[0][0];
  if (extra.length > 0 || !isVariable(start))
    throw errorAt(
      kept[0]?.element ?? root,
      'the left side of the first production is the start variable, so it must be one capital letter.',
    );

  const symbols = [...new Set([start, ...(declared?.variables ?? []), ...rules.flat(2)])];
  const alphabet = reader.alphabet(symbols.filter((symbol) => !isVariable(symbol)));
  // JFLAP lets a rule rewrite terminals alone. Those get variables to stand in for them.
  const rewritten = [...new Set(rules.flatMap(([left]) => (left.some(isVariable) ? [] : left)))];
  const standIns = distinctNames(
    rewritten.map((a) => `T_${a}`),
    symbols,
  );
  const standIn = (symbol: string): string => standIns[rewritten.indexOf(symbol)] ?? symbol;
  rules = [...rules.map((rule) => rule.map((side) => side.map(standIn))), ...rewritten.map((a) => [[standIn(a)], [a]])];

  const nonterminals = new Set([...symbols.filter(isVariable), ...standIns]);
  const isRegular = ([[left], right]: Word[]): boolean =>
    right.length === 0
      ? left === start
      : right.length <= 2 && right.every((symbol, i) => nonterminals.has(symbol) === (i === 1));
  const kind = rules.some(([left]) => left.length > 1) ? 'csg' : rules.every(isRegular) ? 'rg' : 'cfg';
  return reader.build({ kind, nonterminals: [...nonterminals], alphabet, start, rules });
}

/** In JFLAP, `+` is union, `!` and `λ` are the empty word, and all else but `(`, `)` and `*` is a symbol. */
export function readExpression(reader: Reader, element: Element, hasEmptySet = false): Value {
  const text = element.text;
  const meaningOf = (c: string): string | undefined =>
    '|∪'.includes(c)
      ? '|'
      : EPSILON_SIGNS.has(c)
        ? 'ε'
        : '∅Ø'.includes(c)
          ? '∅'
          : c === '∗'
            ? '*'
            : c.trim() === '' && /[+*|]/.test(text)
              ? ' '
              : undefined;
  const names: Record<string, string> = {
    '|': 'union',
    ε: 'the empty word',
    '∅': 'the empty language',
    '*': 'a star',
    ' ': 'nothing',
  };
  const used: string[] = [];
  const source = Array.from(text, (c) => {
    if ('()*'.includes(c) || (c === '∅' && hasEmptySet)) return c;
    if ('+!λ'.includes(c)) return c === '+' ? '|' : 'ε';
    const meaning = reader.options.alphabet?.includes(c) ? undefined : meaningOf(c);
    if (meaning && reader.intends(element, `${quote(c)} in an expression as an ordinary symbol`, names[meaning]))
      return meaning;
    used.push(c);
    return `'${c.replace(/['\\]/, '\\$&')}'`;
  });
  try {
    return reader.build({
      kind: 'regex',
      source: source.join(''),
      alphabet: reader.alphabet(used),
      maxSize: reader.options.maxSize,
    });
  } catch (error) {
    if (!(error instanceof DefinitionError)) throw error;
    const [{ code, message, reason = message }] = error.faults;
    throw errorAt(
      element,
      `in the expression ${quote(text)}, ${code === 'missing' ? 'an expression is missing.' : reason}`,
    );
  }
}
