/** Machines, adapted to what JFLAP means by a drawing. */
import type { FiniteAutomaton, Transducer } from '@stateproof/finite';
import { freshName, UnsupportedError, type Core, type Word } from '@stateproof/kernel';
import type { Pda } from '@stateproof/pushdown';
import type { Mttm, Tm } from '@stateproof/turing';
import { adaptersOf } from './adapters.js';
import { oneCharacterEach, requireCharacters } from './symbols.js';

/** An element with text in it, and perhaps the tape that it is for. */
export type Field = readonly [name: string, text: string, tape?: number];

export interface Picture {
  readonly type: string;
  readonly tapes?: number;
  readonly states: readonly string[];
  readonly start: string;
  readonly finals: readonly string[];
  readonly outputs?: Readonly<Record<string, Word>>;
  readonly arrows: readonly { from: string; to: string; fields: readonly Field[] }[];
}

export function finitePicture(m: FiniteAutomaton): Picture {
  requireCharacters(m.alphabet);
  // A "[" starts a range, so it is written as a range of one.
  return {
    ...m,
    type: 'fa',
    arrows: m.rules.map(([from, a, to]) => ({ from, to, fields: [['read', a === '[' ? '[[-[]' : a]] })),
  };
}

export function transducerPicture(m: Transducer): Picture {
  requireCharacters([...m.alphabet, ...m.outputAlphabet]);
  // JFLAP takes a Moore state's output from the transitions into it, so each repeats it.
  const arrows = m.rules.map(([from, a, to, output]) => {
    const written = m.kind === 'moore' ? m.outputs[to] : (output as Word);
    return {
      from,
      to,
      fields: [
        ['read', a],
        ['transout', written.join('')],
      ] as const,
    };
  });
  return { ...m, type: m.kind, finals: [], arrows };
}

/** JFLAP's stack starts as Z, and it offers acceptance by final state first. */
export function pdaPicture(registry: Core, given: Pda, wasDrawn: boolean): Picture {
  requireCharacters(given.alphabet);
  const keepsMode = wasDrawn && given.acceptBy === 'empty' && given.finals.length === 0;
  const m = keepsMode ? given : adaptersOf(registry).acceptByFinal(given);
  const [bottom, ...above] = m.initialStack.toReversed();
  const renaming = renamed(
    m.stackAlphabet.filter((x) => x !== bottom),
    ['Z'],
  ).set(bottom, 'Z');
  const stack = (symbols: Word): string => symbols.map((x) => renaming.get(x)).join('');

  const start = above.length > 0 ? freshName('start', m.states) : m.start;
  const opening = above.length > 0 ? [[start, '', [], m.start, above.toReversed()] as const] : [];
  // With no final state, the file would be read as accepting by empty stack.
  const finals = m.finals.length > 0 || keepsMode ? m.finals : [freshName('never', [start, ...m.states])];
  const arrows = [...opening, ...m.rules].map(([from, a, pop, to, push]) => ({
    from,
    to,
    fields: [
      ['read', a],
      ['pop', stack(pop)],
      ['push', stack(push)],
    ] as const,
  }));
  return { type: 'pda', states: [...new Set([start, ...m.states, ...finals])], start, finals, arrows };
}

const MOST_TAPES = 5;
const SPECIAL = '~!}□';

/** JFLAP's tapes have no left end, and all its final states accept. */
export function turingPicture(registry: Core, given: Tm | Mttm): Picture {
  const fits = given.leftEnd === 'extend' && (given.kind === 'tm' || given.tapes <= MOST_TAPES);
  const m = fits ? given : adaptersOf(registry).toTwoWay(given);
  const tapes = m.kind === 'mttm' ? m.tapes : undefined;
  requireCharacters(m.alphabet, SPECIAL);
  const work = m.tapeAlphabet.filter((x) => x !== m.blank && !m.alphabet.includes(x));
  const renaming = renamed(work, [...m.alphabet, ...SPECIAL]).set(m.blank, '');
  const halting = new Set(m.finals);

  const arrows = m.rules
    .filter(([from]) => !halting.has(from))
    .map(([from, read, to, write, move]) => {
      const [reads, writes] = [read, write].map((part) => [part].flat().map((x) => renaming.get(x) ?? x));
      const fields = [move].flat().flatMap((way, i): Field[] => {
        const tape = tapes && i + 1;
        return [
          ['read', reads[i], tape],
          ['write', writes[i], tape],
          ['move', way, tape],
        ];
      });
      return { from, to, fields };
    });
  return { type: 'turing', tapes, states: m.states, start: m.start, finals: m.accept ?? m.finals, arrows };
}

function renamed(names: readonly string[], taken: readonly string[]): Map<string, string> {
  const renaming = oneCharacterEach(names, taken, (c) => c.trim() !== '');
  if (renaming) return renaming;
  throw new UnsupportedError(`JFLAP cannot hold ${names.length} work symbols, because each must be one character.`);
}
