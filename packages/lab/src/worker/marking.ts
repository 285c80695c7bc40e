/** The verdict on an answer: by its problem's exercise, or else against the reference that the student gave. */
import {
  gradeOf,
  LIMITS,
  markOfError,
  serveObject,
  trustedExercisesOf,
  type Exercise,
  type Mark,
  type ProblemBase,
} from '@stateproof/exercise';
import { extensionFor, printFile } from '@stateproof/formats';
import {
  aboutKind,
  createRegistry,
  isValue,
  plural,
  StateproofError,
  symbolicOf,
  type AnyTransformer,
  type Core,
  type Json,
  type Step,
  type Value,
} from '@stateproof/kernel';
import { inputSymbolsOf, outcomeOf, testingPlugin } from '@stateproof/testing';
import { markOfOperation } from '@stateproof/exercise/internal';
import { restrictedLibrary } from '../../../grading/src/isolation/forbid.js';
import { decode, encode } from '../../../grading/src/isolation/messages.js';
import { servedBy } from '../../../grading/src/isolation/serving.js';
import { messageFor } from '../../../grading/src/reports/text.js';
import type { Marking, Reply, Result, Run, Work } from '../workspace/messages.js';
import { contentOf, messageOf, type Content } from './reading.js';
import { asPlugin, type Setting } from './setting.js';

type Promising<T> = {
  [Name in keyof T]: T[Name] extends (...args: infer A) => infer R ? (...args: A) => Promise<R> : never;
};

/** For one call into a student's code, and for our own work. */
const THEIR_SECONDS = 5;
const OUR_SECONDS = 60;
const MOST_STEPS = 200;

export function marking(setting: Setting, send: (reply: Reply) => void): Promising<Marking> {
  const { registry, conventions } = setting;
  /** The same function, which the page stops if it does not return in time. */
  const timed = <F extends (...args: never) => unknown>(run: F): F => {
    const watched = (...args: never): unknown => {
      send({ seconds: THEIR_SECONDS });
      try {
        return run(...args);
      } finally {
        send({ seconds: OUR_SECONDS });
      }
    };
    return Object.assign(watched, { symbolic: symbolicOf(run) }) as unknown as F;
  };
  const read: typeof contentOf = async (...args) => {
    if (args[2].extension === '.ts') send({ seconds: THEIR_SECONDS });
    const content = await contentOf(...args);
    send({ seconds: OUR_SECONDS });
    return content;
  };
  const readBoth = async ({ answer, reference }: Work): Promise<[Content, Content | undefined]> => {
    const other = reference && (await read(registry, 'reference', reference, { conventions }));
    const expects = inputSymbolsOf(registry, other?.value);
    return [await read(registry, 'answer', answer, { conventions, expects }), other];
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

  async function ofProblem({ sheet, answer, wantsHint }: Work): Promise<Result> {
    const exercise = setting.exerciseFor(sheet, wantsHint);
    const { sort, problem } = exercise;
    const { alphabet } = problem;
    const name = sheet.id + answer.extension;
    let forbidden: string | undefined;
    const library = restrictedLibrary(problem, (used) => {
      throw new Error(`It uses ${(forbidden ??= used)}, which this problem forbids.`);
    });
    const isProse = sort.takes === 'text' && answer.extension === '.txt';
    const content = isProse
      ? { notes: [], underlines: [] }
      : await read(registry, sheet.id, answer, exercise.fileOptions, library);
    tell(content);

    const markModule = ({ found, error }: Content): Mark => {
      let served;
      try {
        if (error !== undefined) throw new Error(error);
        served = servedBy(found, name, { takes: sort.takes, operation: sheet.problem?.operation, alphabet });
      } catch (cause) {
        return { status: 'invalid', message: messageOf(cause) };
      }
      if (typeof served !== 'function') return exercise.markValue(registry.fromJSON(served));
      if (!setting.isPractice) return { status: 'passed', message: '' };
      if (sort.takes === 'text' && !sort.markModule)
        return { status: 'invalid', message: `The answer must be text, but ${name} is a module.` };
      return asked(exercise, served);
    };
    let mark: Mark;
    try {
      mark = answer.extension === '.ts' ? markModule(content) : exercise.markFile(name, answer.text);
    } catch (error) {
      mark = markOfError(error, name);
    }
    if (forbidden) mark = { status: 'invalid', message: `It uses ${forbidden}, which this problem forbids.` };
    if (setting.isPractice) return { ...resultOf(problem, mark), score: gradeOf(problem, mark).score };
    if (mark.status !== 'passed' && mark.status !== 'proved') return resultOf(problem, mark);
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
        (t) => [t.name, testingPlugin.tools.checkTransformer(registry)({ ...t, run: timed(t.run) })] as const,
      );
      const [name, check] =
        checks.find(([, { status }]) => status === 'refuted') ??
        checks.find(([, { status }]) => status !== 'proved') ??
        checks[0];
      return resultOf(problem, markOfOperation(registry, name, check));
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

    const language = other.value ?? timed(other.found as () => boolean);
    const fields = isProof
      ? { [work.isAboutGrammars ? 'notContextFree' : 'notRegular']: language }
      : { reference: language, hints: work.wantsHint };
    const alphabet = other.value ? undefined : own.value?.alphabet;
    const kinds = own.value && aboutKind(registry, own.value.kind).isStatement ? { kinds: [own.value.kind] } : {};
    const [exercise] = trustedExercisesOf(
      { title: 'Lab', conventions, problems: [{ ...problem, ...fields, ...kinds, alphabet } as never] },
      { registry },
    );
    const mark =
      work.answer.extension === '.ts'
        ? own.value
          ? exercise.markValue(own.value)
          : asked(exercise, serveObject(own.found))
        : exercise.markFile(`answer${work.answer.extension}`, work.answer.text);
    const result = resultOf(problem, {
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

  /** As in the grader, only data passes between the check and the student's code. */
  function asked(exercise: Exercise, served: (...args: never) => unknown): Mark {
    const copy = <T>(x: T): T => (decode(encode({ result: x })) as { result: T }).result;
    const ask = timed((inputs: readonly unknown[]) => outcomeOf(served, inputs));
    const campaign = exercise.markOperation();
    let step = campaign.next();
    while (!step.done)
      step = campaign.next(copy(ask(copy(step.value).map((x) => (isValue(x) ? registry.fromJSON(x) : x)))));
    return step.value;
  }

  return {
    check: (work) => (work.sheet.problem ? ofProblem(work) : ofOwnWork(work)),

    async transform(work, name) {
      const [own, other] = await readBoth(work);
      const offered = transformersIn(own.found).map((t) => ({ ...t, run: timed(t.run) }));
      const lab =
        offered.length > 0 ? createRegistry([...registry.plugins, { name: 'yours', transformers: offered }]) : registry;
      const operands =
        offered.length > 0
          ? operandsFor(lab, name, other?.value, other?.value)
          : operandsFor(lab, name, own.value, other?.value);
      if (!operands) throw new StateproofError(`Give a reference for ${name} to be applied to.`);
      const steps: Step[] = [];
      const onStep = (step: Step): void => {
        if (steps.push(step) > MOST_STEPS)
          throw new StateproofError(`${name} takes more than ${MOST_STEPS} steps here, too many to show.`);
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

function resultOf(problem: ProblemBase, mark: Mark): Result {
  const { status, explanation, hint, places, word, answer, figures = [], notes = [], warnings = [] } = mark;
  const inputs = figures.filter(({ shows }) => isValue(shows));
  const run: Run = {
    values: [...inputs.map(({ shows }) => shows as Json), ...(answer ? [answer] : [])],
    captions: [...inputs.map(({ caption }) => caption), inputs.length > 0 ? 'Your result' : 'Your answer'],
    word,
  };
  const message = messageFor(gradeOf(problem, mark));
  return {
    status,
    message: hint === undefined ? message : message.slice(0, -hint.length - 1),
    explanation,
    hint,
    places,
    notes: [...new Set([...notes, ...warnings])],
    run: word && run.values.length > 0 ? run : undefined,
  };
}
