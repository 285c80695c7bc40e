/** The verdict on an answer: by its problem's exercise, or else against the reference that the student gave. */
import { gradeOf, LIMITS, markOfError, trustedExercisesOf, type Exercise, type Mark } from '@stateproof/exercise';
import { markOfOperation, markOfUnwantedModule, type Library } from '@stateproof/exercise/internal';
import { extensionFor, printFile, type FileOptions } from '@stateproof/formats';
import {
  aboutKind,
  createRegistry,
  isValue,
  plural,
  StateproofError,
  type AnyTransformer,
  type Core,
  type Step,
  type Value,
} from '@stateproof/kernel';
import { Budget } from '@stateproof/kernel/internal';
import { inputSymbolsOf, testingPlugin } from '@stateproof/testing';
import type { Compiled } from '../compiler/packed.js';
import type { Marking, Reply, Result, Typed, Work } from '../workspace/messages.js';
import { markModuleHere } from './module-host.js';
import { contentOfData, contentOfFailure, contentOfModule, type Content } from './reading.js';
import { resultOf } from './result.js';
import { asPlugin, type Setting } from './setting.js';
import { Watch } from './watch.js';

type Promising<T> = {
  [Name in keyof T]: T[Name] extends (...args: infer A) => infer R ? (...args: A) => Promise<R> : never;
};

const MOST_STEPS = 200;
const NOTHING: Content = { notes: [], underlines: [] };
const NO_COMPILER =
  'This page cannot run a module, so your answer has not been checked. You can still download it and hand it in, and the grader will run it. To have it checked here, write it as plain text.';

const isModule = ({ extension }: Typed): boolean => extension === '.ts';

export function marking(setting: Setting, send: (reply: Reply) => void): Promising<Marking> {
  const { registry, conventions } = setting;
  const watch = new Watch(send);
  /** It is not watched, since a slow device may take seconds to unpack the compiler. */
  const compile = (text: string, name: string): Compiled => {
    if (!setting.compile) throw new StateproofError('This page cannot run a module.');
    send({ isCompiling: true });
    try {
      return setting.compile(text, name);
    } finally {
      send({ isCompiling: false });
    }
  };
  const read = async (stem: string, typed: Typed, options: FileOptions): Promise<Content> => {
    const name = stem + typed.extension;
    if (!isModule(typed)) return contentOfData(registry, name, typed, options);
    try {
      const compiled = compile(typed.text, name);
      return await watch.during(() => contentOfModule(registry, name, compiled));
    } catch (error) {
      return contentOfFailure(error);
    }
  };
  const readBoth = async ({ answer, reference }: Work): Promise<[Content, Content | undefined]> => {
    const other = reference && (await read('reference', reference, { conventions }));
    const expects = inputSymbolsOf(registry, other?.value);
    return [await read('answer', answer, { conventions, expects }), other];
  };
  const tell = (own: Content, other?: Content, transformers: readonly string[] = []): void => {
    const [value, reference] = [own.value, other?.value].map((x) => x && registry.toJSON(x));
    send({
      read: {
        value,
        reference,
        underlines: own.underlines,
        referenceUnderlines: other?.underlines ?? [],
        transformers,
      },
    });
  };

  async function markText(exercise: Exercise, stem: string, answer: Typed): Promise<Mark> {
    const isProse = exercise.sort.takes === 'text' && answer.extension === '.txt';
    tell(isProse ? NOTHING : await read(stem, answer, exercise.fileOptions));
    return exercise.markFile(stem + answer.extension, answer.text);
  }

  async function markCode(exercise: Exercise, name: string, text: string): Promise<Mark> {
    let compiled: Compiled;
    try {
      compiled = compile(text, name);
    } catch (error) {
      tell(contentOfFailure(error));
      return markOfError(error, name);
    }
    const load = async (_name: string, library: Library): Promise<unknown> => {
      const content = await contentOfModule(registry, name, compiled, library);
      tell(content);
      if (content.error !== undefined) throw new Error(content.error);
      return content.found;
    };
    return markModuleHere(exercise, name, load, watch);
  }

  async function ofProblem({ sheet, answer, wantsHint }: Work): Promise<Result> {
    const exercise = setting.exerciseFor(sheet, wantsHint);
    const { sort, problem } = exercise;
    const name = sheet.id + answer.extension;
    let mark: Mark;
    if (!isModule(answer)) {
      mark = await markText(exercise, sheet.id, answer);
    } else if (sheet.problem?.takesModules === false) {
      tell(NOTHING);
      mark = markOfUnwantedModule(name);
    } else if (setting.compile) {
      mark = await markCode(exercise, name, answer.text);
    } else {
      tell(NOTHING);
      return { status: 'undecided', message: NO_COMPILER };
    }

    if (setting.isPractice) return { ...resultOf(mark), score: gradeOf(problem, mark).score };
    if (mark.status !== 'passed' && mark.status !== 'proved') return resultOf(mark);
    const checked =
      sort.takes === 'text'
        ? 'Your answer is not checked in this page.'
        : `Your answer can be read${sort.takes === 'value' ? ', and it meets what can be checked here' : ''}.`;
    return { status: 'read', message: `${checked} It will be marked when you hand it in.`, notes: mark.notes };
  }

  async function ofOwnWork(work: Work): Promise<Result> {
    const [own, other] = await readBoth(work);
    const offered = transformersIn(own.found);
    const names = registry.list().flatMap(({ role, name }) => (role === 'transformer' ? name : []));
    const usable =
      offered.length > 0
        ? offered.map(({ name }) => name)
        : [...new Set(names)].filter((name) => operandsFor(registry, name, own.value, other?.value));
    tell(own, other, usable.sort());

    const { notes } = own;
    const problem = { id: 'answer', points: 1 };
    if (own.error !== undefined) return { status: 'invalid', message: own.error };
    if (offered.length > 0) {
      const checks = offered.map(
        (t) => [t.name, testingPlugin.tools.checkTransformer(registry)({ ...t, run: watch.timed(t.run) })] as const,
      );
      const [name, check] =
        checks.find(([, { status }]) => status === 'refuted') ??
        checks.find(([, { status }]) => status !== 'proved') ??
        checks[0];
      return resultOf(markOfOperation(registry, name, check));
    }
    const isProof = !own.value && ['word', 'prefix'].some((field) => field in Object(own.found));
    if (!own.value && !isProof)
      return {
        status: 'invalid',
        message: 'The module should export a machine, a grammar, an expression, a proof or a construction.',
      };
    if (other?.error !== undefined)
      return { status: 'read', message: `The reference cannot be read. ${other.error}`, notes };
    if (!other)
      return {
        status: 'read',
        message: `${own.value ? summaryOf(registry, own.value) : 'This is a proof.'} Give a reference to ${own.value ? 'compare it with' : 'say which language it is about'}.`,
        notes,
      };

    const language = other.value ?? watch.timed(other.found as () => boolean);
    const fields = isProof
      ? { [work.isAboutGrammars ? 'notContextFree' : 'notRegular']: language }
      : { reference: language, hints: work.wantsHint };
    const alphabet = other.value ? undefined : own.value?.alphabet;
    const kinds = own.value && aboutKind(registry, own.value.kind).isStatement ? { kinds: [own.value.kind] } : {};
    const [exercise] = trustedExercisesOf(
      { title: 'Lab', conventions, problems: [{ ...problem, ...fields, ...kinds, alphabet } as never] },
      { registry },
    );
    const mark = await markOwn(exercise, work.answer, own);
    const result = resultOf({
      ...mark,
      notes: [...new Set([...notes, ...(mark.notes ?? []), ...other.notes.map((note) => `The reference: ${note}`)])],
    });
    const { run } = result;
    return run && other.value
      ? {
          ...result,
          run: {
            ...run,
            values: [...run.values, registry.toJSON(other.value)],
            captions: [...run.captions, 'The reference'],
          },
        }
      : result;
  }

  /** A module has been run already, to find out which sort of problem it answers. */
  async function markOwn(exercise: Exercise, answer: Typed, { found, value }: Content): Promise<Mark> {
    const name = `answer${answer.extension}`;
    if (!isModule(answer)) return exercise.markFile(name, answer.text);
    if (value) return exercise.markValue(value);
    return markModuleHere(exercise, name, () => Promise.resolve(found), watch);
  }

  return {
    check: (work) => (work.sheet.problem ? ofProblem(work) : ofOwnWork(work)),

    async transform(work, name) {
      const [own, other] = await readBoth(work);
      const offered = transformersIn(own.found).map((t) => ({ ...t, run: watch.timed(t.run) }));
      const lab =
        offered.length > 0 ? createRegistry([...registry.plugins, { name: 'yours', transformers: offered }]) : registry;
      const operands =
        offered.length > 0
          ? operandsFor(lab, name, other?.value, other?.value)
          : operandsFor(lab, name, own.value, other?.value);
      if (!operands) throw new StateproofError(`Give a reference for ${name} to be applied to.`);
      const steps: Step[] = [];
      const budget = new Budget(
        MOST_STEPS,
        () => new StateproofError(`${name} takes more than ${MOST_STEPS} steps here, too many to show.`),
      );
      const onStep = (step: Step): void => {
        budget.spend();
        steps.push(step);
      };
      // The renamers take names to avoid where the others take a context.
      const result = lab.call(
        name,
        ...operands,
        ...(name.startsWith('rename') ? [] : [{ ...LIMITS, onStep }]),
      ) as Value;
      return {
        values: operands.map(lab.toJSON),
        captions: operands.map((x) => (x === own.value ? 'Your answer' : 'The reference')),
        steps: [...steps, { note: 'The result.', partial: result }].map(({ note, partial }) => ({
          note,
          partial: partial && lab.toJSON(partial),
        })),
        text: printFile(lab, aboutKind(lab, result.kind).text ? '.machine' : extensionFor(lab, result), result),
      };
    },
  };
}

function transformersIn(found: unknown): readonly AnyTransformer[] {
  const isPlugin =
    typeof found === 'object' && found !== null && !isValue(found) && ('to' in found || 'transformers' in found);
  return isPlugin ? (asPlugin(found).transformers ?? []) : [];
}

/** The answer alone, or else the answer and the reference. */
function operandsFor(registry: Core, name: string, first?: Value, second?: Value): Value[] | undefined {
  return [[first], [first, second]].find(
    (operands): operands is Value[] =>
      operands.every(Boolean) && Boolean(registry.supports(name, ...(operands as Value[]))),
  );
}

function summaryOf(registry: Core, x: Value & { states?: readonly string[]; rules?: readonly unknown[] }): string {
  const sizes = [x.states && plural(x.states.length, 'state'), x.rules && plural(x.rules.length, 'rule')].filter(
    Boolean,
  );
  return `${aboutKind(registry, x.kind).title ?? x.kind} over {${x.alphabet.slice(0, 30).join(', ')}}${sizes.length > 0 ? `, with ${sizes.join(' and ')}` : ''}.`;
}
