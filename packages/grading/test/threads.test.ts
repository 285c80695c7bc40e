import { expect, test } from 'vitest';
import { isThorough, slowTest } from '../../../test/property.js';
import { folderWith, root } from '../../../test/support/folders.js';

slowTest('helper threads give the same marks as the main one, and do mark', async () => {
  const { gradeClass, cfg, regex } = await import(`${root}/dist/index.js`);
  const answers = ['S -> aSb | ε', 'S -> aSb | ab', 'S -> aT | ε; T -> Sb', 'S -> ->'];
  const at = folderWith(
    Object.fromEntries(
      Array.from({ length: 24 }, (_, i) => [
        [`s${i}/anbn.grammar`, answers[i % 4]],
        i % 12 === 3
          ? [`s${i}/stars.ts`, "import { regex } from 'stateproof'; export default regex('a*b*');"]
          : [`s${i}/stars.regex`, `a*b{0,${i}}`],
        [`s${i}/even.regex`, i % 2 ? '(aa)*' : 'a*'],
      ]).flat(),
    ),
  );
  const problems = [
    { id: 'anbn', points: 10, reference: cfg('S -> aSb | ε') },
    { id: 'stars', points: 10, reference: regex('a*b*') },
    { id: 'even', points: 10, reference: (word) => word.length % 2 === 0, alphabet: ['a'] },
  ];
  const replies = [];
  const listen = (thread) => thread.on('message', ([marks]) => replies.push([...marks.keys()].join()));
  process.on('worker', listen);
  const assignment = { title: 'Threads', problems, partialCredit: true };
  const shared = await gradeClass(assignment, at('.'), { threads: 3 });
  process.off('worker', listen);
  expect(shared).toEqual(await gradeClass(assignment, at('.'), { threads: 1 }));
  expect(new Set(shared.map(({ score }) => score)).size).toBeGreaterThan(5);
  expect(replies).toContain('anbn,stars');
});

test('a class that is marked in batches and in rounds keeps each mark with its student', async () => {
  const { gradeClass, regex } = await import(`${root}/dist/index.js`);
  const students = Array.from({ length: 203 }, (_, i) => ({
    name: `s${1000 + i}`,
    most: i + 1,
    isModule: i % (isThorough ? 8 : 64) === 0,
  }));
  const files = students.flatMap(({ name, most, isModule }) => [
    [`${name}/first.regex`, `a{0,${most}}`],
    isModule
      ? [`${name}/second.mjs`, `import { regex } from 'stateproof'; export default regex('b{0,${most}}');`]
      : [`${name}/second.regex`, `b{0,${most}}`],
  ]);
  const problems = [
    { id: 'first', points: 1, reference: regex('a*') },
    { id: 'second', points: 1, reference: regex('b*') },
  ];
  const progress = [];
  const options = { threads: 2, onProgress: (done) => progress.push(done) };
  const grades = await gradeClass({ title: 'Rounds', problems }, folderWith(Object.fromEntries(files))('.'), options);
  expect(grades.map(({ student, problems: marks }) => [student, ...marks.map(({ word }) => word.join(''))])).toEqual(
    students.map(({ name, most }) => [name, 'a'.repeat(most + 1), 'b'.repeat(most + 1)]),
  );
  expect(progress).toEqual(students.map((_, i) => i + 1));
});
