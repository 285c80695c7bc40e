import fc from 'fast-check';
import { expect, test } from 'vitest';
import { property } from '../../../../test/property.js';
import { outcomeOf, progressOf } from '../../src/workspace/progress.js';
import { Bench, Browser, FREE, HOMEWORK, PRACTICE, turn } from './bench.js';

test('work is saved at each key, under the keys that released pages use', () => {
  const lab = new Bench(PRACTICE);
  lab.send({ type: 'chooseSheet', id: 'two' });
  lab.send({ type: 'editAnswer', text: 'a' });
  lab.send({ type: 'editWords', text: 'aa' });
  expect(Object.fromEntries(lab.browser.stored)).toEqual({
    '["stateproof","practice","Week 1: Sets","/"]': '{"text":"two"}',
    '["stateproof","practice","Week 1: Sets","two"]':
      '{"text":"a","reference":"","isAboutGrammars":false,"words":"aa"}',
  });
  expect(lab.reload().state).toMatchObject({ sheet: { id: 'two' }, draft: { text: 'a', words: 'aa' } });
  expect(new Bench(HOMEWORK, lab.browser).state.saved.get('two')).toEqual({});
});

test('progress counts the verdicts on the present texts', async () => {
  const lab = new Bench(PRACTICE);
  for (const [id, score] of Object.entries({ one: 0.1, two: 0.2 })) {
    lab.send({ type: 'chooseSheet', id });
    lab.type('a');
    await lab.answer('check', { status: 'proved', message: 'Yes.', score });
  }
  expect(progressOf(lab.reload().state)).toBe('2 of 3 answered · 0.3 / 3.3 points');
  lab.send({ type: 'editAnswer', text: 'b' });
  const statuses = lab.state.sheets.map((sheet) => outcomeOf(lab.state, sheet).status);
  expect(statuses).toEqual(['proved', 'unchecked', 'missing']);
  lab.send({ type: 'reset' });
  expect(progressOf(lab.state)).toBe('1 of 3 answered · 0.1 / 3.3 points');
  expect([HOMEWORK, FREE].map((data) => progressOf(new Bench(data).state))).toEqual(['0 of 3 answered', '']);
});

test.each([[['write']], [['read', 'write']]])(
  'where storage refuses to %j, work lasts as long as the page',
  (refuses) => {
    const lab = new Bench(PRACTICE, Object.assign(new Browser(), { refuses }));
    lab.type('a');
    lab.send({ type: 'chooseSheet', id: 'two' });
    lab.send({ type: 'visited', fragment: '#' });
    lab.send({ type: 'chooseSheet', id: 'one' });
    expect([lab.state.isStorageRefused, lab.state.draft.text]).toEqual([true, 'a']);
  },
);

test('a text that storage refused is saved with its verdict, once there is room', async () => {
  const lab = new Bench(PRACTICE);
  lab.type('old');
  lab.browser.refuses = ['write'];
  lab.type('new');
  lab.browser.refuses = [];
  await lab.answer('check', { status: 'proved', message: 'Yes.', score: 0.1 });
  expect(lab.reload().state.draft.text).toBe('new');
});

test('a second tab follows the answer, and stays on its own sheet', () => {
  const first = new Bench(PRACTICE);
  const second = new Bench(PRACTICE, first.browser);
  first.type('a');
  expect(second.asked('check')[0].answer.text).toBe('a');
  first.send({ type: 'chooseSheet', id: 'two' });
  first.type('b');
  expect([second.state.draft.text, progressOf(second.state)]).toEqual(['a', expect.stringContaining('2 of 3')]);
});

test("typing an answer does not undo another tab's reference", () => {
  const first = new Bench(FREE);
  const second = new Bench(FREE, first.browser);
  second.send({ type: 'editReference', text: 'b*' });
  first.type('a*');
  expect(second.reload().state.draft).toMatchObject({ text: 'a*', reference: 'b*' });
});

test('a copied link opens as a sheet of its own, and overwrites nothing', async () => {
  const lab = new Bench(FREE);
  lab.type('a+ & #');
  lab.send({ type: 'editWords', text: 'ε' });
  lab.send({ type: 'share', address: 'file:///lab.html#old' });
  await turn();
  expect(lab.clipboard).toBe('file:///lab.html#text=a%2B+%26+%23&words=%CE%B5');
  expect(lab.state.notice).toBe('A link with your text in it was copied.');

  lab.type('mine');
  const { hash } = new URL(lab.clipboard as string);
  const linked = lab.reload(hash);
  expect(linked.state).toMatchObject({ sheet: { title: 'From the link' }, draft: { text: 'a+ & #', words: 'ε' } });
  expect(linked.reload().state.draft.text).toBe('mine');
  expect(new Bench(PRACTICE, new Browser(), hash).state.sheets).toEqual(PRACTICE.sheets);
});

test('without a clipboard, the link is shown until it is dismissed', async () => {
  const lab = new Bench(FREE, Object.assign(new Browser(), { refuses: ['copy'] }));
  lab.type('a');
  lab.send({ type: 'share', address: 'lab.html' });
  await turn();
  expect(lab.state.notice).toBe('Copy this link: lab.html#text=a');
  lab.send({ type: 'dismiss' });
  expect(lab.state.notice).toBeUndefined();
});

test.each(['#text=export+default+1', '#text=a&reference=export+default+1'])(
  'the code in %s waits for a click',
  (link) => {
    const lab = new Bench(FREE, new Browser(), '#text=b');
    lab.read({ transformers: ['star'] });
    lab.send({ type: 'visited', fragment: link });
    lab.send({ type: 'transform' });
    expect([lab.state.verdict.heading, lab.jobs.size]).toEqual(['Not run yet', 0]);
    lab.press('Run this code');
    expect(lab.asked('check')).toBeDefined();
    lab.send({ type: 'visited', fragment: `${link}2` });
    expect([lab.state.verdict.heading, lab.jobs.size]).toEqual(['Not run yet', 0]);
  },
);

const anyMove = fc.record({
  tab: fc.constantFrom(0, 1),
  move: fc.constantFrom('type', 'type', 'choose', 'reset', 'reload', 'wait'),
  sheet: fc.constantFrom(...PRACTICE.sheets),
  text: fc.string(),
});

property(
  'two tabs always show the last text that either gave a sheet',
  [fc.array(anyMove, { minLength: 20, maxLength: 40 })],
  (moves) => {
    const browser = new Browser();
    const tabs = [new Bench(PRACTICE, browser), new Bench(PRACTICE, browser)];
    const texts = new Map(PRACTICE.sheets.map(({ id, starter }) => [id, starter]));
    for (const { tab, move, sheet, text } of moves) {
      const lab = tabs[tab];
      const open = lab.state.sheet;
      if (move === 'type') {
        lab.send({ type: 'editAnswer', text });
        texts.set(open.id, text);
      } else if (move === 'reset') {
        lab.send({ type: 'reset' });
        texts.set(open.id, open.starter);
      } else if (move === 'choose') lab.send({ type: 'chooseSheet', id: sheet.id });
      else if (move === 'reload') tabs[tab] = lab.reload();
      else lab.wait(1000);
      for (const { state } of tabs) expect(state.draft.text).toBe(texts.get(state.sheet.id));
    }
  },
);
