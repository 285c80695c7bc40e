/** A problem as a page shows it. Only fields that are named here leave the instructor's machine, so no reference can. */
import { answerConstraints, type Exercise } from '@stateproof/exercise';
import { helpOf, operationOf, starterOf, takesModules } from '@stateproof/exercise/internal';
import { statementHtml } from '@stateproof/grading';
import type { Sheet, Task } from '../lab-data.js';

export async function sheetOf(exercise: Exercise, isPractice: boolean): Promise<Sheet> {
  const { problem, sort } = exercise;
  const { id, title = id, statement, points } = problem;
  return {
    id,
    title,
    statement: statement && (await statementHtml(statement)),
    starter: starterOf(exercise, isPractice),
    problem: {
      points,
      takes: sort.takes,
      takesModules: takesModules(exercise),
      extension: sort.takes === 'text' ? (sort.extensions?.[0] ?? '.txt') : undefined,
      placeholder: helpOf(exercise),
      hasHints: isPractice && 'hints' in sort.fields,
      operation: operationOf(exercise)?.name,
      fields: openFieldsOf(exercise),
    },
  };
}

function openFieldsOf({ problem, setting, fileOptions }: Exercise): Task['fields'] {
  const constraints = answerConstraints.in(setting.registry).map(({ field }) => field);
  const names = ['alphabet', 'maxSteps', 'forbid', 'allow', ...Object.keys(fileOptions), ...constraints];
  const fields = names.map((name) => [name, (problem as unknown as Task['fields'])[name]] as const);
  return Object.fromEntries(fields.filter(([, value]) => isPlain(value)));
}

function isPlain(x: unknown): boolean {
  return Array.isArray(x) ? x.every(isPlain) : !['object', 'function', 'undefined'].includes(typeof x);
}
