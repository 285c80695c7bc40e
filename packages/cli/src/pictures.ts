/** Writes a diagram or a page, in the format that its file's name asks for. */
import { extname } from 'node:path';
import { diagramPlugin, type PageOptions } from '@stateproof/diagram';
import { StateproofError, type Value } from '@stateproof/kernel';
import { writeAtomically } from './disk.js';
import type { Workbench } from './workbench.js';

const { toDot, toHtml, toSvg, toTikz } = diagramPlugin.tools;
const STILLS = new Map(Object.entries({ '.svg': toSvg, '.dot': toDot, '.gv': toDot, '.tex': toTikz }));

export const isPage = (path: string): boolean => /\.html?$/i.test(path);

export const isPicture = (path: string): boolean => isPage(path) || STILLS.has(extname(path).toLowerCase());

export async function savePicture(
  bench: Workbench,
  path: string,
  values: readonly Value[],
  options: PageOptions,
): Promise<void> {
  const still = STILLS.get(extname(path).toLowerCase());
  if (!isPicture(path))
    throw new StateproofError(`The name ${path} says no format. End it in .svg, .dot, .tex or .html.`);
  if (still && values.length > 1)
    throw new StateproofError('A still picture shows one file. Several go side by side in an .html page.');
  writeAtomically(
    path,
    await (still ? still(bench.registry)(values[0], options) : toHtml(bench.registry)(values, options)),
  );
}

export function requirePage(path: string | undefined): void {
  if (path !== undefined && !isPage(path))
    throw new StateproofError(`A report is a page, so its name must end in .html, not ${path}.`);
}
