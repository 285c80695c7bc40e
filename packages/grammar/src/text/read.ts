/** Reads a grammar as people type it. The first rule's left side is the start symbol. */
import {
  Definition,
  DefinitionError,
  distinctNames,
  quote,
  type Fault,
  type FaultCode,
  type Grammar,
} from '@stateproof/kernel';
import { faultOn } from '@stateproof/kernel/internal';
import type { CsgRule } from '../kinds.js';
import { ruleTexts } from './lines.js';
import { styleOf } from './style.js';
import { SymbolReader, type WrittenSymbol } from './symbols.js';

export interface TextOptions {
  /** The terminals. Default: those in the text, sorted. Giving them settles how the text is split into symbols. */
  readonly alphabet?: readonly string[];
  /** Told of each comment, and each mark that closes a rule, as it is passed over. */
  readonly onSkip?: (text: string) => void;
}

export function readText(text: string, expects: string, options?: TextOptions): Omit<Grammar<CsgRule>, 'kind'> {
  const settings = new Definition('set of options', options ?? {}, ['alphabet', 'onSkip']);
  const declared =
    settings.get('alphabet') === undefined ? undefined : new Set(settings.names('alphabet', 'symbol').list);
  settings.finish();
  const faults: Fault[] = [];
  const texts = ruleTexts(text, faults, declared, options?.onSkip);
  if (texts.length === 0 && faults.length === 0)
    faults.push(faultOn({ line: 1 }, 'missing', 'expected a rule such as S -> aSb | ε.'));
  if (texts.length === 0) throw new DefinitionError('grammar', faults);

  const reader = new SymbolReader(styleOf(texts, expects), declared);
  const nonterminals = new Set<string>();
  const terminals = new Set<string>();
  const written = texts.flatMap(({ line, left, right }, index) => {
    const report = (message: string, code: FaultCode = 'syntax'): number =>
      faults.push(faultOn({ line }, code, message));
    const [head = [], ...others] = reader.alternatives(left);
    const bodies = reader.alternatives(right);
    if (others.length > 0 || !head.some((symbol) => symbol.isNonterminal))
      report(`the left side ${quote(left)} must be a nonterminal, or hold one.`);
    else if (index === 0 && head.length > 1)
      report(`the first left side is the start symbol, but ${quote(left)} is several symbols.`);
    for (const { name, isNonterminal } of [head, ...bodies].flat()) {
      if (!isNonterminal && declared && !declared.has(name) && !terminals.has(name))
        report(`${quote(name)} is not in the alphabet.`, 'not-in-alphabet');
      (isNonterminal ? nonterminals : terminals).add(name);
    }
    return bodies.map((body) => [head, body]);
  });
  if (faults.length > 0) throw new DefinitionError('grammar', faults);

  // In <digit> ::= "digit", the two must not share a name.
  const alphabet = declared ? [...declared] : [...terminals].sort();
  const names = distinctNames([...nonterminals], alphabet);
  const renamed = new Map([...nonterminals].map((name, i) => [name, names[i]]));
  const named = (side: WrittenSymbol[]): string[] =>
    side.map(({ name, isNonterminal }) => (isNonterminal ? (renamed.get(name) as string) : name));
  return {
    nonterminals: names,
    alphabet,
    start: names[0],
    rules: written.map(([head, body]) => [named(head), named(body)]),
  };
}
