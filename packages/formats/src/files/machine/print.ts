/** Writes a `.machine` file that reads back as the same value, whatever its names are. */
import {
  aboutKind,
  BLANK,
  EPSILON_SIGNS,
  StateproofError,
  type Core,
  type FieldForm,
  type Machine,
  type Rule,
  type Word,
} from '@stateproof/kernel';
import { protect } from '../json.js';
import { formsOf } from './lines.js';
import { misspeltStates } from './misspelt.js';
import { QUOTES } from './tokens.js';

const quoted = (name: string): string => protect(JSON.stringify(name));
/** Only letters that no editor or reader would change. */
const isPlain = (name: string): boolean => name.length < 200 && name === name.normalize('NFKC');
const LETTERS = /[\p{L}\p{N}_][\p{L}\p{N}_']*/u.source;
const [SYMBOL, STATE, SET] = [`${LETTERS}|[$#()+*=<!@%&^~?]`, LETTERS, /\{[\w,]+\}|\([\w,]+\)/.source].map(
  (source) => new RegExp(`^(?:${source})$`, 'u'),
);

const printSymbol = (symbol: string): string =>
  symbol === ''
    ? 'ε'
    : SYMBOL.test(symbol) && isPlain(symbol) && !EPSILON_SIGNS.has(symbol) && symbol !== 'Σ'
      ? symbol
      : quoted(symbol);

export function printMachine(registry: Core, m: Machine<Rule>): string {
  const { edge, text } = aboutKind(registry, m.kind);
  if (!edge || !text) throw new StateproofError(`A ${m.kind} cannot be written as a .machine file. Save it as .json.`);
  const forms = formsOf(text);
  const data = m as unknown as Readonly<Record<string, unknown>>;
  const lost = Object.keys(data).find((field) => !['kind', 'rules'].includes(field) && !Object.hasOwn(forms, field));
  if (lost)
    throw new StateproofError(`A .machine file cannot hold the field ${lost} of a ${m.kind}. Save it as .json.`);

  const symbols = Object.keys(forms).flatMap((field) =>
    forms[field] === 'symbols' ? ((data[field] as Word) ?? []) : [],
  );
  const gap = symbols.every((symbol) => [...printSymbol(symbol)].length === 1) ? '' : ' ';
  const print = (part: string | Word): string =>
    typeof part === 'string' ? printSymbol(part) : part.map(printSymbol).join(gap) || 'ε';
  // Some rows, such as e p s, would spell a word for ε.
  const printRow = (part: string | Word): string =>
    typeof part === 'string' || !/^([a-z]{2,}|\(\))$/i.test(print(part)) || /^(.)\1*$/.test(print(part))
      ? print(part)
      : part.map(printSymbol).join(' ');
  const edges = m.rules.map((rule) => ({
    from: rule[0] as string,
    isSymbol: rule.length === 3,
    ...edge(rule, printRow, m),
  }));
  const ends = new Set(edges.flatMap(({ from, to }) => [from, to]));
  const sources = new Set(edges.map(({ from }) => from));
  const state = (name: string): string =>
    isPlain(name) && ((STATE.test(name) && name !== 'none') || (SET.test(name) && sources.has(name)))
      ? name
      : quoted(name);

  const valueOf = (form: FieldForm, value: unknown): string => {
    if (form === 'states' || form === 'symbols')
      return [value as Word]
        .flat()
        .map(form === 'states' ? state : printSymbol)
        .join(', ');
    if (form === 'name')
      return /^[a-z]+(-[a-z]+){2,}$/.test(value as string) ? (value as string) : printSymbol(value as string);
    if (typeof form === 'string') return protect(JSON.stringify(value));
    if ('row' in form) return printRow(value as Word);
    return m.states.map((name) => `${state(name)} / ${printRow((value as Record<string, Word>)[name])}`).join(', ');
  };
  const gathered = [...new Set([m.start, ...ends, ...((data.finals as Word) ?? [])])];
  const needsStates =
    JSON.stringify(gathered) !== JSON.stringify(m.states) ||
    misspeltStates({ ...m, edges: edges.map(({ from, to }) => [from, to]) }).length > 0;
  const isAlphabet = (field: string): number => Number(field === 'states' || forms[field] === 'symbols');
  const lines = Object.keys(forms)
    .filter((field) => data[field] !== undefined && (field !== 'states' || needsStates))
    .sort((a, b) => isAlphabet(b) - isAlphabet(a))
    .map((field) => `${field}: ${valueOf(forms[field], data[field])}`.trimEnd());

  const typable = new RegExp(`${QUOTES.source}|[→⊔]`, 'gu');
  for (const [i, { from, to, label, isSymbol }] of edges.entries()) {
    const typed = label.replace(typable, (piece) => ({ '→': '->', '⊔': BLANK })[piece] ?? piece);
    if (isSymbol && from === edges[i - 1]?.from && to === edges[i - 1].to) lines[lines.length - 1] += `, ${typed}`;
    else lines.push(`${state(from)} -> ${state(to)}: ${typed}`);
  }
  return `${[m.kind, ...lines].join('\n')}\n`;
}
