/** Why a grammar derives a word, or does not. */
import { quote, quoteWord, readWord, type RunOptions, type WordInput } from '@stateproof/kernel';
import { narrowest, valid } from '../constructors.js';
import { derive } from '../derive.js';
import type { AnyGrammar, ContextFree } from '../kinds.js';
import { formsOf } from '../parsing/parse-tree.js';
import { printForm } from '../text/print.js';
import { whyEmpty } from './warnings.js';

const MOST_SYMBOLS = 20_000;

export function explain(given: AnyGrammar, input: WordInput, options?: RunOptions): string {
  const g = narrowest(valid(given));
  const word = readWord(input, g.alphabet).slice(options?.head);
  const result = derive(g, word, { ...options, head: 0 });
  if (result.verdict === 'unknown') return 'the search for a derivation ran out of steps';
  if (result.verdict === 'accept') {
    const steps = result.tree ? formsOf(result.tree, 'leftmost', MOST_SYMBOLS) : result.steps;
    if (!steps) return `${g.start} derives it, by a derivation too long to print`;
    const forms = steps.map((form) => printForm(form, g));
    return forms.join(' ⇒ ').length <= 100 ? forms.join(' ⇒ ') : `  ${forms.join('\n⇒ ')}`;
  }
  if (!result.rejection) return 'no derivation leads to it';

  const { position, expected, couldEnd } = result.rejection;
  const choices = [
    ...expected.slice(0, 20).map(quote),
    ...(expected.length > 20 ? ['…'] : []),
    ...(couldEnd ? ['the end'] : []),
  ];
  if (choices.length === 0) return whyEmpty(g as ContextFree) as string;
  const where = position === 0 ? 'at the start' : `after ${quoteWord(word.slice(0, position), g.alphabet)}`;
  return `${where} it expects ${choices.join(' or ')}, but ${position < word.length ? `finds ${quote(word[position])}` : 'the word ends'}`;
}
