import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { Bench, FREE, HOMEWORK, turn } from './bench.js';

const textsIn = (zip) => Object.entries(unzipSync(zip)).map(([name, bytes]) => [name, strFromU8(bytes)]);

function answered() {
  const lab = new Bench(HOMEWORK);
  lab.type('S -> aS | ε');
  lab.send({ type: 'chooseSheet', id: 'Word' });
  lab.type('ab');
  lab.send({ type: 'download' });
  return lab;
}

test('the hand-in has a file for each answer, and none for a starter', () => {
  const lab = answered();
  expect(textsIn(lab.downloads[0].content)).toEqual([
    ['one.grammar', 'S -> aS | ε'],
    ['Word.txt', 'ab'],
  ]);
  expect(lab.state.notice).toBe('Week-1-Sets.zip has your answers to 2 of 3 problems. Hand it in as it is.');
  lab.send({ type: 'chooseSheet', id: 'one' });
  expect(lab.state.notice).toBeUndefined();
});

test('with no answer nothing is saved, and a title with no letter still gives a name', () => {
  const lab = new Bench({ ...HOMEWORK, title: '???' });
  lab.send({ type: 'download' });
  expect([lab.downloads, lab.state.notice]).toEqual([[], 'There is nothing to hand in yet.']);
  lab.type('a');
  lab.send({ type: 'download' });
  expect(lab.downloads[0].name).toBe('answers.zip');
});

test('a free page saves its text, and exports its value', async () => {
  const lab = new Bench(FREE);
  lab.type('a*');
  lab.send({ type: 'download' });
  lab.read({ value: { kind: 'regex', source: 'a*' } });
  lab.send({ type: 'export', extension: '.jff' });
  await lab.answer('exported', { text: '<structure/>', notes: ['Renamed.', 'Moved.'] });
  expect(lab.downloads).toEqual([
    { name: 'answer.regex', content: 'a*' },
    { name: 'answer.jff', content: '<structure/>' },
  ]);
  expect(lab.state.notice).toBe('Renamed. Moved.');
});

test('a hand-in brings back its answers in another browser', async () => {
  const lab = new Bench(HOMEWORK);
  await lab.openFile('hw.ZIP', answered().downloads[0].content);
  await lab.work();
  expect(lab.state.notice).toBe('Opened one.grammar, Word.txt. Ctrl+Z in the editor brings back what was there.');
  expect(['one', 'two', 'Word'].map((id) => lab.state.saved.get(id)?.text)).toEqual(['S -> aS | ε', undefined, 'ab']);
});

test('a file goes to the problem that it is named after, as an edit of what was there', async () => {
  const lab = new Bench(HOMEWORK);
  lab.type('old');
  lab.send({ type: 'chooseSheet', id: 'two' });
  await lab.openFile('ONE.jff', '<structure/>');
  expect(lab.asked('opened')).toEqual(['ONE.jff', strToU8('<structure/>'), ['a', 'b'], false]);
  await lab.answer('opened', { text: 'new\r\ntext', notes: ['Guessed.'] });
  expect(lab.state).toMatchObject({ sheet: { id: 'one' }, opened: { text: 'old' }, draft: { text: 'new\ntext' } });
  expect(lab.state.notice).toMatch(/^Opened ONE\.jff\. .* Guessed\.$/);
});

test('any other file goes to the sheet that was open when it was given', async () => {
  const lab = new Bench(HOMEWORK);
  await lab.openFile('mine.regex', 'a');
  lab.send({ type: 'chooseSheet', id: 'two' });
  await lab.answer('opened', { text: 'a', notes: [] });
  expect([lab.state.saved.get('one')?.text, lab.state.saved.get('two')?.text]).toEqual(['a', undefined]);
});

test.each([
  ['big.regex', 'big.regex is larger than 5 MB.', new Uint8Array(5 * 2 ** 20 + 1)],
  ['torn.zip', 'invalid zip data', strToU8('PK')],
  ['other.zip', 'other.zip has no answer to this assignment.', zipSync({ 'nine.regex': strToU8('a') })],
  ['bomb.zip', 'bomb.zip has no answer to this assignment.', zipSync({ 'one.regex': new Uint8Array(6 * 2 ** 20) })],
])('%s is refused with "%s"', async (name, notice, content) => {
  const lab = new Bench(HOMEWORK);
  await lab.openFile(name, content);
  expect([lab.state.notice, lab.jobs.size]).toEqual([notice, 0]);
});

test('a file that cannot be read or understood leaves the answer alone', async () => {
  const lab = new Bench(FREE);
  lab.type('a');
  lab.send({ type: 'openFile', file: { name: 'x', size: 1, arrayBuffer: () => Promise.reject(new Error('Gone.')) } });
  await turn();
  expect(lab.state.notice).toBe('Gone.');
  await lab.openFile('x.jff', '<');
  await lab.fail('opened', 'Not XML.');
  expect([lab.state.notice, lab.state.draft.text]).toEqual(['Not XML.', 'a']);
});
