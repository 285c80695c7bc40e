import { basename } from 'node:path';
import { didYouMean, isValue, quote, StateproofError, type Context, type Step, type Value } from '@stateproof/kernel';
import { standard } from '@stateproof/standard';
import { isPage, isPicture, savePicture } from '../pictures.js';
import { EXIT, textOf, valueReport, type Destination, type Report } from '../report.js';
import { indented } from '../terminal.js';
import type { Workbench } from '../workbench.js';

export interface TransformOptions extends Destination {
  readonly steps?: boolean;
  readonly parameter?: string;
}

const MOST_STEPS = 500;

export async function transform(
  bench: Workbench,
  name: string,
  files: readonly string[],
  options: TransformOptions,
): Promise<Report> {
  const { output = '' } = options;
  const { operands, result, steps } = await runTransformer(
    bench,
    name,
    files,
    options.steps === true || isPage(output),
    parameterOf(bench, name, options.parameter),
  );
  if (isPicture(output)) {
    const page = {
      title: name,
      captions: files.map((file) => basename(file)),
      steps: [...steps, { note: 'The result.', partial: result }],
    };
    await savePicture(bench, output, isPage(output) ? operands : [result], page);
    return { exit: EXIT.done, data: { output }, lines: [`Wrote ${output}.`] };
  }
  const report = valueReport(bench, result, options);
  if (!options.steps) return report;
  if (steps.length === 0) bench.warnings.push(`${name} reports no steps.`);
  const { toJSON } = bench.registry;
  return {
    exit: report.exit,
    data: {
      steps: steps.map(({ note, partial }) => ({ note, partial: partial && toJSON(partial) })),
      result: toJSON(result),
    },
    lines: [...steps.flatMap((step, i) => stepLines(bench, step, i)), ...report.lines],
  };
}

async function runTransformer(
  bench: Workbench,
  name: string,
  files: readonly string[],
  withSteps: boolean,
  parameter: readonly unknown[],
): Promise<{ operands: Value[]; result: Value; steps: Step[] }> {
  const names = bench.registry.list().flatMap((entry) => (entry.role === 'transformer' ? entry.name : []));
  if (!names.includes(name)) {
    throw new StateproofError(`There is no transformer ${quote(name)}.${didYouMean(name, names)} See: stateproof list`);
  }
  const operands: Value[] = [];
  for (const file of files) operands.push(await bench.operand(file));

  warnIfPassedOver(bench, name, operands);

  const steps: Step[] = [];
  const onStep = (step: Step): void => {
    if (steps.push(step) > MOST_STEPS)
      throw new StateproofError(`${name} takes more than ${MOST_STEPS} steps here, too many to show.`);
  };
  const context: Context = { ...bench.limits, ...(withSteps && { onStep }) };
  // The renamers take names to avoid where the others take a context.
  const rest = name === 'renameStates' || name === 'renameNonterminals' ? [] : [context];
  return { operands, result: bench.registry.call(name, ...operands, ...parameter, ...rest) as Value, steps };
}

/** The argument after the operands, if the transformer takes one. It is JSON, or else text. */
function parameterOf({ registry }: Workbench, name: string, typed?: string): unknown[] {
  const { parameters } =
    registry.plugins.flatMap((plugin) => plugin.transformers ?? []).findLast((t) => t.name === name) ?? {};
  if (!parameters && typed !== undefined) throw new StateproofError(`${name} takes no parameter.`);
  if (!parameters) return [];
  if (typed === undefined)
    throw new StateproofError(
      `${name} takes a parameter, such as ${JSON.stringify(parameters[0])}. Give it with --parameter.`,
    );
  if (typeof parameters[0] === 'string') return [typed];
  try {
    const data: unknown = JSON.parse(typed);
    return [isValue(data) ? registry.fromJSON(data) : data];
  } catch (cause) {
    if (cause instanceof StateproofError) throw cause;
    throw new StateproofError(`The parameter must be JSON, such as ${JSON.stringify(parameters[0])}.`, { cause });
  }
}

/** A built-in that takes the operands as they are wins over a user's transformer that would need them converted. */
function warnIfPassedOver({ registry, warnings }: Workbench, name: string, operands: readonly Value[]): void {
  const theirs = registry.plugins
    .filter((plugin) => !standard.plugins.includes(plugin))
    .flatMap(({ transformers = [] }) => transformers.filter((transformer) => transformer.name === name));
  const fits = theirs.some(({ from }) => operands.every(({ kind }, i) => [from[i]].flat().includes(kind)));
  if (theirs.length === 0 || fits || standard.supports(name, ...operands) !== 'directly') return;
  const takes = theirs[0].from.join(', ');
  const given = operands.map(({ kind }) => kind).join(', ');
  warnings.push(
    `This is the built-in ${name}, because yours takes (${takes}) and not (${given}). Give yours another name.`,
  );
}

/** A partial machine would fill the screen, so only a grammar or an expression is printed with its note. */
function stepLines(bench: Workbench, { note, partial }: Step, i: number): string[] {
  return [`${i + 1}. ${note}`, ...(partial && !('states' in partial) ? [indented(textOf(bench, partial), 5)] : [])];
}
