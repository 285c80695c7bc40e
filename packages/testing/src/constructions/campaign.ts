/**
 * The search for a small input on which a student's code is wrong: every very small input, then seeded random ones,
 * then long chains and cycles, and then shrinking.
 * It yields each input and is handed back what the code made of it, so the code can run anywhere.
 */
import {
  aboutKind,
  DEFAULT_SEED,
  isValue,
  LimitError,
  plural,
  seededRandom,
  StateproofError,
  symbolicOf,
  wholeNumber,
  type Core,
  type SampleOptions,
  type Signature,
  type Value,
} from '@stateproof/kernel';
import { Budget, messageOf } from '@stateproof/kernel/internal';
import { DEPTHS } from '../inputs/chains.js';
import { product, type Data, type InputOptions } from '../inputs/shapes.js';
import { namesOf } from '../inputs/shrink.js';
import { Inputs } from '../inputs/sources.js';
import { pick } from '../words/random-words.js';

export interface CampaignOptions<Operands extends readonly unknown[] = readonly Value[]>
  extends SampleOptions, InputOptions {
  /** The theorem's hypothesis: operands for which this is false are not tested. */
  readonly assumes?: (...operands: Operands) => boolean;
  /** Test these, each a list of operands, and no others. This is how a failure is replayed. */
  readonly inputs?: readonly Readonly<Operands>[];
}

export interface Emphasis {
  /** Operands to try if no small ones fail. */
  readonly suspects?: readonly (readonly Value[])[];
  /** The code is known to be right, if it is honest, so a few inputs are enough. */
  readonly isLight?: boolean;
}

/** @internal What the code did with some operands. After an error that `isFinal`, such as a loop, it is not run again. */
export type Outcome = { readonly result: unknown } | { readonly error: string; readonly isFinal?: boolean };

/** With `isLong`, the operands are larger than right code can be expected to cope with, so no verdict is owed. */
export type Judging<Flaw> = (inputs: readonly Value[], outcome: Outcome, isLong?: boolean) => Flaw | undefined;

export interface Findings<Flaw> {
  /** Its inputs end with the parameter, if the code takes one. */
  readonly failure?: { readonly inputs: readonly Value[]; readonly flaw: Flaw };
  readonly tested: number;
  readonly coverage: string;
  /** Follows `coverage`, if long chains were tried too. */
  readonly chains?: string;
  readonly seed: number;
}

/** @internal It yields the operands and then, for code that takes one, a parameter. */
export type Campaign<Result> = Generator<readonly Value[], Result, Outcome>;

/** How many inputs are tried in each phase. Regular ones are cheap. */
const EFFORT = { cheap: 600, costly: 400, light: 30 };
/** Inputs that do not meet the assumption are drawn again, up to a point. */
const DRAWS_PER_INPUT = 20;
const SHRINK_TRIES = 3000;
/** A larger witness is only reported if the rest of the search turns up none this small. */
const SMALL = 3;
/** Code whose result has more states or nonterminals than this is spared longer chains. */
const LARGE = 200;

export function* campaign<Flaw>(
  registry: Core,
  { from, parameters }: Signature & { readonly parameters?: readonly unknown[] },
  judge: Judging<Flaw>,
  options: CampaignOptions,
  { suspects = [], isLight = false }: Emphasis = {},
): Campaign<Findings<Flaw>> {
  const { seed = DEFAULT_SEED, assumes } = options;
  const random = seededRandom(seed);
  const kinds = from.map((operand) => [operand].flat());
  const isCheap = kinds.flat().every((kind) => aboutKind(registry, kind).isRegular);
  const effort = isLight ? EFFORT.light : isCheap ? EFFORT.cheap : EFFORT.costly;
  const count = wholeNumber('count', options.count ?? effort, 1_000_000);
  const samples = (parameters ? [parameters] : []) as Value[][];
  let tested = 0;
  let stopped = false;

  type Failure = NonNullable<Findings<Flaw>['failure']>;
  function* attempt(inputs: readonly Value[]): Campaign<Failure | undefined> {
    if (stopped || (assumes && !assumes(...inputs))) return undefined;
    const outcome = yield inputs;
    stopped = 'error' in outcome && outcome.isFinal === true;
    tested++;
    const flaw = judge(inputs, outcome);
    return flaw === undefined ? undefined : { inputs, flaw };
  }

  if (options.inputs) {
    if (!options.inputs.every((inputs) => Array.isArray(inputs) && inputs.length === from.length)) {
      throw new StateproofError(
        `Each of the inputs is a list of ${plural(from.length, 'operand')}, as in inputs: [[m]].`,
      );
    }
    let failure;
    for (const operands of options.inputs) {
      for (const rest of product(...samples)) failure ??= yield* attempt([...operands, ...rest]);
    }
    return checked({ failure, tested, seed, coverage: `the ${plural(tested, 'given input')}` });
  }

  const sources = new Map(kinds.flat().map((kind) => [kind, new Inputs(registry, kind, options)]));
  const sourceOf = (kind: string): Inputs => sources.get(kind) as Inputs;
  const tries = new Budget(SHRINK_TRIES);
  function* shrunk(failure: Failure): Campaign<Failure> {
    for (let simpler: Failure | undefined = failure; simpler;) {
      failure = simpler;
      simpler = undefined;
      search: for (const [i, x] of failure.inputs.slice(0, from.length).entries()) {
        for (const candidate of sourceOf(x.kind).shrink(x)) {
          if (stopped || !tries.covers()) return failure;
          simpler = yield* attempt(failure.inputs.with(i, candidate));
          if (simpler) break search;
        }
      }
    }
    return failure;
  }

  const room = (effort / (parameters?.length ?? 1)) ** (1 / kinds.length);
  const smallest = kinds.map((choices) =>
    choices.map((kind) => ({ kind, ...sourceOf(kind).smallest(room / choices.length) })),
  );
  const exhaustive = product(...smallest.map((choices) => choices.flatMap(({ values }) => values)), ...samples);
  const sizeOf = ({ inputs }: Failure): number =>
    Math.max(0, ...inputs.slice(0, from.length).map((x) => namesOf(x as Data).length));
  let best: Failure | undefined;
  let exhausted = 0;
  for (
    let i = 0;
    i < exhaustive.length + DRAWS_PER_INPUT * count &&
    tested - exhausted < count + Number(i < exhaustive.length) &&
    !stopped &&
    (!best || sizeOf(best) > SMALL);
    i++
  ) {
    const found = yield* attempt(
      exhaustive[i] ?? [
        ...kinds.map((choices) => sourceOf(pick(choices, random)).random(random)),
        ...samples.map((list) => list[i % list.length]),
      ],
    );
    if (i < exhaustive.length) exhausted = tested;
    const failure = found && (yield* shrunk(found));
    if (failure && (!best || sizeOf(failure) < sizeOf(best))) best = failure;
  }

  for (const inputs of best ? [] : suspects) {
    const found = yield* attempt(inputs);
    best ??= found && (yield* shrunk(found));
  }

  const drawn = tested - exhausted;
  let isGrowing = false;
  function* chainFailure(depth: number): Campaign<Failure | undefined> {
    const lists = kinds.map((choices) => choices.flatMap((kind) => sourceOf(kind).chains(depth)));
    const longest = Math.max(0, ...lists.map((list) => list.length));
    for (let i = 0; i < longest && !stopped; i++) {
      const inputs = [
        ...lists.map((list, k) => list.at(i % list.length) ?? sourceOf(kinds[k][0]).random(random)),
        ...samples.map((list) => list[i % list.length]),
      ];
      if (assumes && !assumes(...inputs)) continue;
      const outcome = yield inputs;
      // Right code can be exponential, and run out of time or room here. So only a wrong result is held against it.
      if ('error' in outcome) {
        stopped = true;
        break;
      }
      tested++;
      isGrowing ||= isLarge(outcome.result);
      const flaw = judge(inputs, outcome, true);
      if (flaw !== undefined) return yield* shrunk({ inputs, flaw });
    }
    return undefined;
  }
  for (const depth of isLight ? [] : DEPTHS) if (!best && !isGrowing) best = yield* chainFailure(depth);

  const families = new Set(
    smallest
      .flat()
      .flatMap(({ kind, descriptions }) =>
        descriptions.length > 0 ? `every ${kind} with ${descriptions.join(', or ')}` : [],
      ),
  );
  const small = exhausted > 0 ? `${plural(exhausted, 'very small input')} (${[...families].join('; ')}) and ` : '';
  const long = tested - exhausted - drawn;
  return checked({
    failure: best,
    tested,
    seed,
    coverage: `${small}${plural(drawn, 'random input')} (seed ${seed})`,
    chains: long > 0 ? `, and on ${plural(long, 'long chain')}` : '',
  });
}

function isLarge(result: unknown): boolean {
  if (isValue(result)) return namesOf(result as Data).length > LARGE;
  return (result as { isTooLarge?: unknown } | undefined)?.isTooLarge === true;
}

function checked<Flaw>(findings: Findings<Flaw>): Findings<Flaw> {
  if (findings.tested === 0) throw new StateproofError('No input was tested, because none met the assumption.');
  return findings;
}

/** Runs a campaign with code that is in this process. */
export function conduct<Result>(steps: Campaign<Result>, run: (...operands: never) => unknown): Result {
  let step = steps.next();
  while (!step.done) step = steps.next(outcomeOf(run, step.value));
  return step.value;
}

/** In place of operands, this asks a construction what it does on symbolic states. It is data, so that it can be sent. */
export const onSymbols = (operands: number): Value => ({ symbolicOperands: operands }) as unknown as Value;

/** @internal */
export function outcomeOf(run: (...operands: never) => unknown, inputs: readonly unknown[]): Outcome {
  const symbolic = symbolicOf(run);
  try {
    const operands = (inputs[0] as { symbolicOperands?: number } | undefined)?.symbolicOperands;
    return { result: operands === undefined ? run(...(inputs as never)) : symbolic?.describe(operands) };
  } catch (error) {
    // A right construction can have more states than we are willing to build.
    if (symbolic && error instanceof LimitError) return { result: { isTooLarge: true } };
    return { error: messageOf(error) };
  }
}

export const flawOf = ({
  error,
  isFinal,
}: {
  error: string;
  isFinal?: boolean;
}): { code: 'throws' | 'stopped'; error: string } =>
  isFinal ? { code: 'stopped', error } : { code: 'throws', error: `It throws: ${error}` };
