/** From a student's file on disk to its mark. Whatever is wrong with the file ends up in the mark, and stops nothing else. */
import { lstatSync, readFileSync } from 'node:fs';
import { isModule, LIMITS, markOfError, type Exercise, type Mark } from '@stateproof/exercise';
import { withinLimits } from '@stateproof/formats';
import { isValue, type Signature } from '@stateproof/kernel';
import type { Outcome } from '@stateproof/testing';
import { LARGEST_FILE, type Found, type HandIn, type StudentFile } from '../hand-ins/hand-in.js';
import { heedingSignals } from '../isolation/clean-up.js';
import { Sandbox, Stopped, type SandboxLimits } from '../isolation/sandbox.js';
import { eachWithDeadline, withDeadline } from './deadline.js';

/** By problem id. An answer that is still to be marked has none. */
export type Marks = ReadonlyMap<string, Mark | undefined>;

/** For each hand-in, the marks of the answers that are no modules. */
export function markDataFiles(exercises: readonly Exercise[], handIns: readonly HandIn[]): Marks[] {
  const jobs = handIns.flatMap((handIn) => exercises.map((exercise) => () => markUnlessModule(exercise, handIn)));
  const marks = eachWithDeadline(jobs, markOfError);
  return handIns.map(
    (_, i) => new Map(exercises.map(({ problem }, j) => [problem.id, marks[i * exercises.length + j]])),
  );
}

/** `known`, with the marks that `markDataFiles` left out. */
export async function markModules(
  exercises: readonly Exercise[],
  handIn: HandIn,
  known: Marks,
  limits: SandboxLimits,
): Promise<Marks> {
  const marks = new Map(known);
  for (const exercise of exercises.filter(({ problem }) => !marks.get(problem.id))) {
    const { file } = handIn.found.get(exercise.problem.id) as { file: StudentFile };
    marks.set(
      exercise.problem.id,
      await markModule(exercise, [file, ...handIn.files.filter((other) => other !== file)], limits),
    );
  }
  return marks;
}

/** The first of the files is the module, and it may import the others. */
export function markModule(exercise: Exercise, files: readonly StudentFile[], limits: SandboxLimits): Promise<Mark> {
  const [{ name }] = files;
  return heedingSignals(() => markInSandbox(exercise, files, limits)).catch((error: unknown): Mark =>
    error instanceof Stopped ? { status: 'invalid', message: `${name}: ${error.message}` } : markOfError(error, name),
  );
}

function markUnlessModule(exercise: Exercise, handIn: HandIn): Mark | undefined {
  const found = handIn.found.get(exercise.problem.id) as Found;
  if (!('file' in found))
    return { status: found.status, message: found.message, needsReview: found.status === 'invalid' };
  const { name, path } = found.file;
  try {
    if (lstatSync(path).size > LARGEST_FILE)
      return { status: 'invalid', needsReview: true, message: `${name} is larger than 5 MB.` };
    if (!isModule(name)) return exercise.markFile(name, readFileSync(path));
    return exercise.sort.takes === 'text' && !exercise.sort.markModule
      ? { status: 'invalid', needsReview: true, message: `The answer must be text, but ${name} is a module.` }
      : undefined;
  } catch (error) {
    return markOfError(error, name);
  }
}

async function markInSandbox(exercise: Exercise, files: readonly StudentFile[], limits: SandboxLimits): Promise<Mark> {
  const { sort, problem, setting } = exercise;
  const { registry } = setting;
  const operation =
    sort.takes === 'operation' ? (problem as unknown as Record<string, Signature>)[sort.field] : undefined;
  const sandbox = new Sandbox(files, limits);
  const run = async (inputs: readonly unknown[]): Promise<Outcome> => {
    try {
      const { result, error } = await sandbox.ask({ inputs: inputs.map((x) => (isValue(x) ? registry.toJSON(x) : x)) });
      if (error !== undefined) return { error };
      return { result: operation && 'to' in operation ? withinLimits(registry, result, LIMITS) : result };
    } catch (stopped) {
      if (!(stopped instanceof Stopped) || stopped.isForbidden) throw stopped;
      return { error: stopped.message, isFinal: true };
    }
  };

  try {
    const { result, error } = await sandbox.load(files[0], problem, {
      takes: sort.takes,
      operation: operation?.name,
      alphabet: problem.alphabet,
    });
    if (error !== undefined) return { status: 'invalid', message: error };
    if (sort.takes === 'value')
      return withDeadline(() => exercise.markValue(registry.fromJSON(withinLimits(registry, result, LIMITS))));
    // The inputs are made and the results are judged here. The student's process only computes.
    const campaign = exercise.markOperation();
    let step = withDeadline(() => campaign.next());
    while (!step.done) {
      const outcome = await run(step.value);
      step = withDeadline(() => campaign.next(outcome));
    }
    return step.value;
  } finally {
    await sandbox.close();
  }
}
