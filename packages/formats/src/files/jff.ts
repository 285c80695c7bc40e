/** `.jff` files, and JFLAP 8's `.jflap`. */
import { jflapPlugin } from '@stateproof/jflap';
import { EPSILON, freshName, type Core } from '@stateproof/kernel';
import { completed, onTextbookTape, type Completed, type Pda } from './conventions.js';
import type { FileFormat, FileOptions, Rival } from './format.js';
import { otherStarts } from './start-symbol.js';

export const jffFormat: FileFormat = {
  extensions: ['.jff', '.jflap'],
  isUnmistakable: true,
  keepsGuess: true,
  recognizes: (text) => /^\s*(<\?xml|<!--|<!DOCTYPE|<structure(>\s*<|\s+\w+=))/.test(text),
  read(registry, text, options) {
    const value = jflapPlugin.tools.readJff(registry)(text, options);
    if ('initialStack' in value) return readPda(registry, value, options);
    if ('leftEnd' in value) return { value, rivals: () => onTextbookTape(registry, value, options) };
    // JFLAP itself goes by the first rule, so an answer that is right that way is right.
    return { value, rivals: () => otherStarts(registry, value).map((rival) => ({ ...rival, isLikely: false })) };
  },
  write: (registry, x, options) => jflapPlugin.tools.writeJff(registry)(x, options),
};

/** The file does not say how a PDA accepts. JFLAP puts a Z on the stack, which is the machine's only if its rules use it. */
function readPda(registry: Core, m: Pda, options: FileOptions): Completed {
  const [bottom] = m.initialStack;
  const usesBottom = m.rules.some(([, , pop, , push]) => pop.includes(bottom) || push.includes(bottom));
  const said = new Set<string>();
  if (usesBottom) said.add('initialStack');
  // The reader has seen to that, for labels of several symbols too.
  if (options.acceptBy === 'empty') said.add('acceptBy');
  const { value, rivals } = completed(registry, m, { said }, options);
  if (!usesBottom) return { value, rivals };
  // The machine may use Z as a symbol of its own, or leave JFLAP's where it lies.
  const others = (): Rival[] => [
    { value: registry.fromJSON({ ...value, initialStack: [] }), condition: 'its stack started empty' },
    ...(options.acceptBy === 'final-and-empty' ? [withBottomLeft(registry, m)] : []),
  ];
  return { value, rivals: () => [...rivals(), ...others()] };
}

function withBottomLeft(registry: Core, m: Pda): Rival {
  const end = freshName('end', m.states);
  const last = m.finals.map((state) => [state, EPSILON, m.initialStack, end, []]);
  return {
    value: registry.fromJSON({
      ...m,
      states: [...m.states, end],
      finals: [...m.finals, end],
      rules: [...m.rules, ...last],
    }),
    condition: `a stack with only JFLAP's own ${m.initialStack[0]} on it counted as empty`,
  };
}
