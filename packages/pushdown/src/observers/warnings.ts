/** What is legal in a PDA, but is seldom meant. */
import * as finite from '@stateproof/finite';
import { pda, valid, type Pda } from '../pda.js';
import { isEmpty } from './emptiness.js';

export function warnings(given: Pda): string[] {
  const m = valid(given);
  const { states, alphabet, start } = m;
  const finals = m.acceptBy === 'empty' ? states : m.finals;
  const found = finite.warnings(
    finite.nfa({ states, alphabet, start, finals, rules: m.rules.map(([from, read, , to]) => [from, read, to]) }),
  );
  if (m.acceptBy === 'empty' && m.initialStack.length === 0)
    found.push('The stack starts empty, so ε is accepted. Give an initialStack.');
  if (finals.length > 0 && m.rules.length <= 200 && isEmpty(m)) {
    const onlyStack = m.acceptBy !== 'final' && !isEmpty(pda({ ...m, acceptBy: 'final' }));
    found.push(
      onlyStack ? `No run empties the stack, which acceptBy: '${m.acceptBy}' requires.` : 'No run accepts any word.',
    );
  }
  return found;
}
