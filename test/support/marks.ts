/** Marks hand-ins that are data, without the command. */
import * as s from 'stateproof';
import { folderWith } from './folders.js';

export const summary = ({ status, score, needsReview }) => `${status} ${score}${needsReview ? ' review' : ''}`;

export const classOf = (answers) =>
  Object.fromEntries(answers.map(([name, content], i) => [`class/s${String(i).padStart(4, '0')}/${name}`, content]));

/** Each answer is [file name, content]. `files` lie beside the assignment. */
export async function marksOf(problem, answers, files = {}) {
  const at = folderWith({ ...files, ...classOf(answers) });
  const assignment = { title: 'Test', problems: [{ id: 'q', points: 10, ...problem }] };
  return (await s.gradeClass(assignment, at('class'), { base: at(), threads: 1 })).map(({ problems }) => problems[0]);
}

export const outcomesOf = async (problem, answers, files = {}) => (await marksOf(problem, answers, files)).map(summary);

export const grammars = (...texts) => texts.map((text) => ['q.grammar', text]);
