/** Writes a grammar in the plainest of three spellings that reads back as the same rules. */
import { DefinitionError, type Word } from '@stateproof/kernel';
import { GRAMMAR_ARROW, pattern } from '@stateproof/kernel/internal';
import { valid } from '../constructors.js';
import { rewritesOf, type AnyGrammar } from '../kinds.js';
import { readText } from './read.js';

interface Spelling {
  readonly gap: string;
  readonly nonterminal: (name: string) => string;
  readonly terminal: (name: string) => string;
}

/** What is invisible, or could pass for notation, is written by its code. */
const escaped = (name: string, notation: RegExp): string =>
  name.replace(/[^]/gu, (c) =>
    notation.test(c) || /[\\'"‘’“”′\p{C}\p{M}\p{Z}]/u.test(c) ? `\\u{${(c.codePointAt(0) as number).toString(16)}}` : c,
  );
const quoted = (name: string): string => `'${escaped(name, /'/)}'`;
const asIs = (name: string): string => name;

const SPELLINGS: readonly Spelling[] = [
  { gap: '', nonterminal: asIs, terminal: asIs },
  { gap: ' ', nonterminal: asIs, terminal: (name) => (/^[a-z\d]$/.test(name) ? name : quoted(name)) },
  {
    gap: ' ',
    nonterminal: (name) => `<${escaped(name, pattern`[<>=]|${GRAMMAR_ARROW}`).replace(/-$/, '\\-')}>`,
    terminal: quoted,
  },
];

export function printGrammar(given: AnyGrammar): string {
  const g = valid(given);
  const isShort = [...g.nonterminals, ...g.alphabet].every((name) => /^[!-~]['\d]*$/.test(name));
  const [last, ...plainer] = SPELLINGS.slice(isShort ? 0 : 1).reverse();
  for (const spelling of plainer.reverse()) {
    const text = spell(g, spelling);
    if (readsBack(text, g)) return text;
  }
  return spell(g, last);
}

function spell(g: AnyGrammar, { gap, nonterminal, terminal }: Spelling): string {
  const nonterminals = new Set(g.nonterminals);
  const side = (symbols: Word): string =>
    symbols.map((s) => (nonterminals.has(s) ? nonterminal(s) : terminal(s))).join(gap) || 'ε';
  const bodies = new Map<string, string[]>([[side([g.start]), []]]);
  const rewritten = new Set<string>();
  for (const [left, right] of rewritesOf(g)) {
    if (!bodies.has(side(left))) bodies.set(side(left), []);
    bodies.get(side(left))?.push(side(right));
    for (const symbol of left) rewritten.add(symbol);
  }
  for (const idle of g.nonterminals.filter((name) => !rewritten.has(name))) bodies.set(side([idle]), []);
  return Array.from(bodies, ([left, rights]) => `${left} -> ${rights.join(' | ') || '∅'}`).join('\n');
}

function readsBack(text: string, g: AnyGrammar): boolean {
  const summary = (start: string, nonterminals: Word, rules: readonly unknown[]): string =>
    JSON.stringify([start, nonterminals.toSorted(), rules.map((rule) => JSON.stringify(rule)).sort()]);
  try {
    return ['any', g.kind].every((expects) => {
      const back = readText(text, expects);
      return summary(back.start, back.nonterminals, back.rules) === summary(g.start, g.nonterminals, rewritesOf(g));
    });
  } catch (error) {
    if (error instanceof DefinitionError) return false;
    throw error;
  }
}

/** A sentential form, for a message. */
export function printForm(form: Word, g: AnyGrammar): string {
  return form.join([...g.nonterminals, ...g.alphabet].every((name) => name.length === 1) ? '' : ' ') || 'ε';
}
