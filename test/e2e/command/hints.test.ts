/** Slips that would otherwise pass in silence, or get a right answer blamed. */
import { expect, test } from 'vitest';
import { folderWith, stateproof } from '../../support/command.js';

const STAR = `import { definePlugin, defineTransformer } from 'stateproof';
export default definePlugin({ name: 'mine', transformers: [defineTransformer({ name: 'star', from: ['nfa'], to: 'nfa', run: (m) => m })] });`;
const machine = (kind) => ({ kind, states: ['q'], alphabet: ['a'], start: 'q', finals: ['q'], rules: [] });

async function outcome(command) {
  const at = folderWith({
    'dfa.json': machine('dfa'),
    'nfa.json': machine('nfa'),
    'star.ts': STAR,
    'arrow.regex': 'S -> aS | b',
    'counted.grammar': 'S -> aSb # n > 0\nS -> ε # n = 0',
    'marked.grammar': 'S -> a S b | a # b',
    'commented.txt': `{ // mine\n${JSON.stringify(machine('dfa')).slice(1)}`,
    'comma.js': `import { dfa } from 'stateproof'; export default dfa({ ...${JSON.stringify(machine('dfa'))}, rules: [['q', 'a', 'q'] ['q', 'a', 'q']] });`,
  });
  const { stdout, stderr } = await stateproof(
    command.split(' ').map((arg) => (/^\w+\.\w+$/.test(arg) ? at(arg) : arg)),
  );
  return stdout + stderr;
}

test.each([
  ['transform star dfa.json --plugin star.ts', /built-in star, because yours takes \(nfa\) and not \(dfa\)/],
  ['transform star nfa.json --plugin star.ts', /^(?![^]*built-in)[^]*"nfa"/],
  ['check dfa.json --against-regex Σ*', /Give one with --alphabet/],
  ['check dfa.json --against-regex .*', /"\." is read as an ordinary symbol/],
  ['run arrow.regex ab', /If it is a grammar/],
  ['run counted.grammar aabb', /^accept/],
  ['run marked.grammar aa#bb', /^accept/],
  ['run commented.txt ε', /^accept/],
  ['run comma.js a', /comma after each rule/],
])('%s', async (command, expected) => expect(await outcome(command)).toMatch(expected));
