/** Marks hand-ins with the built command, in which students' modules can run. */
import { readFileSync } from 'node:fs';
import * as s from 'stateproof';
import { folderWith, installed, stateproof } from './command.js';

const summary = ({ status, score, needsReview }) => `${status} ${score}${needsReview ? ' review' : ''}`;

const classOf = (answers) =>
  Object.fromEntries(answers.map(([name, content], i) => [`class/s${String(i).padStart(4, '0')}/${name}`, content]));

/** Each answer is [file name, content]. `files` lie beside the assignment. */
export async function marksOf(problem, answers, files = {}) {
  const at = folderWith({ ...files, ...classOf(answers) });
  const assignment = { title: 'Test', problems: [{ id: 'q', points: 10, ...problem }] };
  return (await s.gradeClass(assignment, at('class'), { base: at(), threads: 1 })).map(({ problems }) => problems[0]);
}

export const outcomesOf = async (problem, answers, files = {}) => (await marksOf(problem, answers, files)).map(summary);

export const grammars = (...texts) => texts.map((text) => ['q.grammar', text]);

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
