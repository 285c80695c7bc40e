/** Marks hand-ins with the built command, in which students' modules can run. */
import { readFileSync } from 'node:fs';
import { folderWith, installed, stateproof } from './command.js';
import { classOf, summary } from './marks.js';

export { grammars, marksOf, outcomesOf } from './marks.js';

/** Runs `stateproof check`. An argument may name one of `files`. */
export async function check(files, ...args) {
  const at = folderWith(files);
  const { status, stdout, stderr } = await stateproof(['check', ...args.map((arg) => (arg in files ? at(arg) : arg))]);
  return { status, output: stdout + stderr };
}

export const moduleOf = (code) => `import * as s from 'stateproof';\n${code}`;

/** The problem is source text, in which the library is `s`. Returns the marks, or the error. */
export function commandOutcomes(problem, answers) {
  const assignment = moduleOf(
    `export default s.defineAssignment({ title: 'T', problems: [{ id: 'q', points: 10, ${problem} }] });`,
  );
  const at = folderWith({ 'assignment.ts': assignment, ...classOf(answers) });
  const { status, stderr } = installed([
    'grade',
    at('assignment.ts'),
    at('class'),
    '--out',
    at('out'),
    '--no-diagrams',
  ]);
  if (status !== 0) return stderr;
  return JSON.parse(readFileSync(at('out/grades.json'), 'utf8')).map(({ problems }) => summary(problems[0]));
}
