/** How this family's observers are put to a person. The other families have observers of the same names. */
import {
  alphabetOf,
  observerViews,
  printWord,
  quoteWord,
  type Comparison,
  type Contribution,
  type ObserverView,
  type Value,
  type Word,
} from '@stateproof/kernel';
import type { OutputDifference } from './transducers/transduce.js';

const listOfWords = (words: readonly Word[], { operands }: { operands: readonly Value[] }): string[] =>
  words.map((word) => printWord(word, operands[0].alphabet));

const ALL: readonly ObserverView[] = [
  ...['apply', 'trace', 'explain', 'branches'].map((observer) => ({ observer, takes: 'word' as const })),
  { observer: 'conclusion', takes: 'word', show: (text: string) => [text || 'It accepts.'] },
  { observer: 'words', show: listOfWords },
  { observer: 'sampleWords', takes: 'length', show: listOfWords },
  { observer: 'countWords', takes: 'length' },
  { observer: 'transduce', takes: 'word', show: (output: Word) => [printWord(output)] },
  {
    observer: 'compare',
    show({ onlyFirst, onlySecond, exact, upTo }: Comparison, { operands }) {
      const only = (side: string, word?: Word): string[] =>
        word ? [`Only the ${side} accepts ${quoteWord(word, alphabetOf(...operands))}.`] : [];
      const differences = [...only('first', onlyFirst), ...only('second', onlySecond)];
      if (differences.length > 0) return differences;
      return [exact ? 'The two accept the same words.' : `They agree on every word of up to ${upTo} symbols.`];
    },
  },
  {
    observer: 'compareOutputs',
    show(found: OutputDifference | undefined) {
      if (!found) return ['The two write the same on every input.'];
      const cell = (output?: Word): string => (output ? printWord(output) : 'gets stuck');
      return [[['input', 'first', 'second'], [found.word, found.first, found.second].map(cell)]];
    },
  },
];

export const views: readonly Contribution[] = ALL.map(observerViews.of);
