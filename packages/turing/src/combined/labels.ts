/**
 * Which label a goto means. Labels are local to their machine, and within it the nearest one wins: the one that shares
 * the longest part of its path with the goto. So a machine, or a list of steps, can be used twice.
 */
import { didYouMean, quote } from '@stateproof/kernel';
import type { CtmStep } from './ctm.js';

/** A step, and how to get to it from the top of its machine. */
interface Place {
  readonly name: string;
  readonly trail: readonly string[];
}

export const isList = (step: CtmStep): step is readonly CtmStep[] => Array.isArray(step);

/** The steps directly inside `step`, each with what it adds to the path. A machine's steps are its own affair. */
export function partsOf(step: CtmStep): [string, CtmStep][] {
  if (isList(step)) return step.map((part, i) => [`[${i}]`, part]);
  if ('branch' in step)
    return Object.entries(step.branch).map(([symbol, arm]) => [`.branch.${symbol}`, arm as CtmStep]);
  return 'capture' in step ? [['.steps', step.steps]] : [];
}

/** For the path of each goto, the path of its label. */
export function checkJumps(
  steps: readonly CtmStep[],
  fault?: (path: string, message: string) => void,
): Map<string, string> {
  const labels = new Map<string, Place[]>();
  const gotos: Place[] = [];
  const visit = (step: CtmStep, trail: readonly string[]): void => {
    if ('label' in step) labels.set(step.label, [...(labels.get(step.label) ?? []), { name: step.label, trail }]);
    if ('goto' in step) gotos.push({ name: step.goto, trail });
    for (const [piece, part] of partsOf(step)) visit(part, [...trail, piece]);
  };
  visit(steps, ['steps']);

  const jumps = new Map<string, string>();
  for (const { name, trail } of gotos) {
    const shared = (label: Place): number => label.trail.findIndex((piece, i) => piece !== trail[i]);
    const isBeside = (label: Place): number => Number(shared(label) === label.trail.length - 1);
    const nearness = (label: Place): number => 2 * shared(label) + isBeside(label);
    const [label, rival] = (labels.get(name) ?? []).toSorted((a, b) => nearness(b) - nearness(a));
    const path = trail.join('');
    if (!label) fault?.(path, `there is no label ${quote(name)} in this machine.${didYouMean(name, labels.keys())}`);
    else if (rival && nearness(rival) === nearness(label))
      fault?.(path, `the label ${quote(name)} is at both ${label.trail.join('')} and ${rival.trail.join('')}.`);
    else if (label.trail.includes('.steps', shared(label)))
      fault?.(path, `the label ${quote(name)} is inside a capture, whose variable would have no value.`);
    else jumps.set(path, label.trail.join(''));
  }
  return jumps;
}
