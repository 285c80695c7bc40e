/** What a worker works with: the registry, and the exercise for each problem. */
import {
  Exercise,
  exerciseSorts,
  registryFor,
  trustedExercisesOf,
  type Assignment,
  type Mark,
  type ProblemBase,
  type Sort,
} from '@stateproof/exercise';
import { definePlugin, type Core, type Plugin, type Word } from '@stateproof/kernel';
import { readProof } from '@stateproof/notation';
import { standard } from '@stateproof/standard';
import type { Campaign } from '@stateproof/testing';
import { compilerIn, type Compile } from '../compiler/packed.js';
import type { Code, Sheet, Task } from '../lab-data.js';
import { loaderOf } from './modules.js';

export interface Setting {
  readonly registry: Core;
  readonly isPractice: boolean;
  readonly conventions: Code['conventions'];
  /** A page that takes no module has no compiler. */
  readonly compile?: Compile;
  /** With `wantsHint`, a wrong answer is told where to look. Its mark is the same. */
  readonly exerciseFor: (sheet: Sheet, wantsHint?: boolean) => Exercise;
}

/** The default export may also be a lone transformer or observer. */
export const asPlugin = (found: object): Plugin =>
  definePlugin(
    'run' in found ? { name: 'yours', ['to' in found ? 'transformers' : 'observers']: [found] } : (found as Plugin),
  );

const READS = { status: 'passed', message: '' } as const;

/** A module that has loaded is asked nothing. */
function* unasked(): Campaign<Mark> {
  yield* [];
  return READS;
}

const wordsUpTo = (length: number, alphabet: Word): Word[] =>
  length === 0
    ? [[]]
    : [[], ...wordsUpTo(length - 1, alphabet).flatMap((word) => alphabet.map((symbol) => [...word, symbol]))];

/** In a homework page these stand in for the real sorts. They take any answer that reads, so only the constraints can fail it. */
const STAND_INS: Readonly<Record<Task['takes'], Sort>> = {
  value: {
    field: 'readsAsValue',
    takes: 'value',
    fields: {},
    mark({ value, tried }) {
      // `halts` looks at the words that were tried.
      tried.push(...wordsUpTo(3, value.alphabet.slice(0, 4)));
      return READS;
    },
  },
  text: {
    field: 'readsAsText',
    takes: 'text',
    fields: {},
    mark(text, problem) {
      if ('isProof' in problem) readProof(text);
      return READS;
    },
    markModule: unasked,
  },
  operation: { field: 'readsAsOperation', takes: 'operation', fields: {}, mark: unasked },
};

export function settingOf({ modules, plugins, compiler, conventions, assignment: root, files = {} }: Code): Setting {
  const compile = compiler === undefined ? undefined : compilerIn(compiler);
  const load = loaderOf(modules);
  const own = plugins.length > 0 ? standard.use(...plugins.map((i) => asPlugin(load(i) as object))) : standard;
  if (root === undefined) {
    const registry = registryFor(
      { plugins: [{ name: 'lab', provides: Object.values(STAND_INS).map(exerciseSorts.of) }] },
      own,
    );
    const exerciseFor = ({ id, problem }: Sheet): Exercise => {
      const { takes, points, fields, extension, operation } = problem as Task;
      // The driver finds the name of the operation in the sort's field.
      const asked = { name: operation };
      return new Exercise(
        { id, points, ...fields, [STAND_INS[takes].field]: asked, ...(extension === '.proof' && { isProof: true }) },
        { registry },
      );
    };
    return { registry, isPractice: false, conventions, compile, exerciseFor };
  }

  const assignment = { ...(load(root) as Assignment), conventions };
  const exercises = trustedExercisesOf(assignment, { registry: own, readFile: (path) => Uint8Array.from(files[path]) });
  // Hints take time, so they are left out until one is asked for.
  const [plain, hinting] = [false, true].map((hints) =>
    exercises.map((each) =>
      'hints' in each.sort.fields ? new Exercise({ ...each.problem, hints } as ProblemBase, each.setting) : each,
    ),
  );
  return {
    registry: exercises[0].setting.registry,
    isPractice: true,
    conventions,
    compile,
    exerciseFor: ({ id }, wantsHint) =>
      (wantsHint ? hinting : plain).find(({ problem }) => problem.id === id) as Exercise,
  };
}
