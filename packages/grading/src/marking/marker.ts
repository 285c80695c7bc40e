/** From a student's file to its mark. Whatever is wrong with the file ends up in the mark, and stops nothing else. */
import { lstatSync, readFileSync } from 'node:fs';
import {
  DefinitionError,
  isValue,
  LimitError,
  StateproofError,
  UndecidedError,
  type Core,
  type Value,
} from '@stateproof/kernel';
import type { ObserverProblem, TransformerProblem } from '../assignment.js';
import { fileFor, isModule, type HandIn, type StudentFile } from '../hand-ins.js';
import { heedingSignals } from '../isolation/clean-up.js';
import { Sandbox, Stopped, type SandboxLimits } from '../isolation/sandbox.js';
import { eachWithDeadline, withDeadline } from './deadline.js';
import { LIMITS, type Mark, type Marks } from './mark.js';
import { markFile, markValue } from './reading.js';
import { markOperation } from './operation-marker.js';
import { ValueMarker, type ValueProblem } from './value-marker.js';

export type ReadyProblem = ValueProblem | TransformerProblem | ObserverProblem;

const LARGEST_FILE = 5 * 2 ** 20;

const operationOf = (problem: ReadyProblem): { name: string } | undefined =>
  'transformer' in problem ? problem.transformer : 'observer' in problem ? problem.observer : undefined;

export class Marker {
  private readonly values: ValueMarker;

  constructor(
    private readonly registry: Core,
    readonly problem: ReadyProblem,
    private readonly seed: number | undefined,
    private readonly limits: SandboxLimits,
  ) {
    this.values = new ValueMarker(registry, problem as ValueProblem, seed);
  }

  /** The mark of an answer that is missing or a data file. Nothing, if it is a module. */
  markUnlessModule(handIn: HandIn): Mark | undefined {
    const found = fileFor(handIn, this.problem.id);
    if (!('file' in found)) return { ...found, needsReview: found.status === 'invalid' };
    const { file } = found;
    try {
      if (lstatSync(file.path).size > LARGEST_FILE)
        return { status: 'invalid', needsReview: true, message: `${file.name} is larger than 5 MB.` };
      if (isModule(file.name)) return undefined;
      if (operationOf(this.problem))
        return {
          status: 'invalid',
          needsReview: true,
          message: `The answer must be a .ts, .js or .mjs module, but is ${file.name}.`,
        };
      return this.markData(file);
    } catch (error) {
      return markOf(error, file.name);
    }
  }

  /** For an answer that `markUnlessModule` left. */
  async markModule(handIn: HandIn): Promise<Mark> {
    const { file } = fileFor(handIn, this.problem.id) as { file: StudentFile };
    return heedingSignals(() => this.runInSandbox(handIn, file)).catch((error: unknown) => markOf(error, file.name));
  }

  private markData({ name, path }: StudentFile): Mark {
    return markFile(this.registry, this.problem as ValueProblem, name, readFileSync(path), (x) => this.values.mark(x));
  }

  private async runInSandbox({ files }: HandIn, file: StudentFile): Promise<Mark> {
    const { registry, problem, seed } = this;
    const sandbox = new Sandbox([file, ...files.filter((other) => other !== file)], this.limits);
    try {
      const { result, error } = await sandbox.load(file, problem, operationOf(problem)?.name);
      if (error !== undefined) return { status: 'invalid', message: error };
      if (!('transformer' in problem || 'observer' in problem))
        return withDeadline(() =>
          markValue(registry, problem, registry.fromJSON(withinLimits(result)), (x) => this.values.mark(x)),
        );
      return await markOperation(registry, problem, seed, async (inputs) => {
        try {
          const reply = await sandbox.ask({ inputs: inputs.map((x) => (isValue(x) ? registry.toJSON(x) : x)) });
          return reply.error === undefined
            ? { result: 'transformer' in problem ? withinLimits(reply.result) : reply.result }
            : { error: reply.error };
        } catch (stopped) {
          if (!(stopped instanceof Stopped) || stopped.isForbidden) throw stopped;
          return { error: stopped.message, isFinal: true };
        }
      });
    } finally {
      sandbox.close();
    }
  }
}

/** For each hand-in, the marks of the answers that are no modules. */
export function markDataFiles(markers: readonly Marker[], handIns: readonly HandIn[]): Marks[] {
  const jobs = handIns.flatMap((handIn) => markers.map((marker) => () => marker.markUnlessModule(handIn)));
  const marks = eachWithDeadline(jobs, markOf);
  return handIns.map((_, i) => new Map(markers.map(({ problem }, j) => [problem.id, marks[i * markers.length + j]])));
}

/** `known`, with the marks that `markDataFiles` left out. */
export async function markModules(markers: readonly Marker[], handIn: HandIn, known: Marks): Promise<Marks> {
  const marks = new Map(known);
  for (const marker of markers) {
    if (!marks.get(marker.problem.id)) marks.set(marker.problem.id, await marker.markModule(handIn));
  }
  return marks;
}

/** An expression's data must not raise its own limit. */
const withinLimits = (data: unknown): unknown =>
  (data as Value | null)?.kind === 'regex' ? { ...(data as Value), maxSize: LIMITS.maxSize } : data;

function markOf(error: unknown, name?: string): Mark {
  if (error instanceof LimitError || error instanceof UndecidedError)
    return { status: 'undecided', message: `Undecided: ${error.message}` };
  if (error instanceof DefinitionError)
    return { status: 'invalid', message: new DefinitionError(error.what, error.faults, name).message };
  if (error instanceof Stopped) return { status: 'invalid', message: `${name}: ${error.message}` };
  if (error instanceof StateproofError) return { status: 'invalid', message: error.message };
  // This may be the instructor's predicate or our own fault, so it must not cost the student a mark unseen.
  return {
    status: 'undecided',
    message: `Undecided: the check itself failed (${(error as NodeJS.ErrnoException).code ?? String(error)}).`,
  };
}
