import { watchFile } from 'node:fs';
import { basename } from 'node:path';
import { StateproofError, type Value } from '@stateproof/kernel';
import { isPicture, savePicture } from '../pictures.js';
import { EXIT, withFlags, type Report } from '../report.js';
import type { Workbench } from '../workbench.js';

export interface DrawOptions {
  readonly output: string;
  readonly word?: readonly string[];
  readonly head?: number;
  readonly hideTrap?: boolean;
  readonly maxNodes?: number;
  readonly watch?: boolean;
}

const POLL_MS = 150;

export async function draw(bench: Workbench, files: readonly string[], options: DrawOptions): Promise<Report> {
  const { output, word: [word, ...words] = [], head, hideTrap, maxNodes } = options;
  const once = async (): Promise<Report> => {
    const values: Value[] = [];
    for (const file of files) values.push(await bench.value(file));
    const names = files.map((file) => basename(file));
    await savePicture(bench, output, values, {
      word,
      words,
      head,
      hideTrap,
      maxNodes,
      title: names.join(' and '),
      captions: files.length > 1 ? names : undefined,
    });
    return { exit: EXIT.done, data: { output }, lines: [`Wrote ${output}.`] };
  };
  if (!options.watch || !isPicture(output)) return once();

  const attempt = async (): Promise<void> => {
    try {
      bench.deliver(await once());
    } catch (error) {
      const message = error instanceof StateproofError ? withFlags(error.phrase) : String(error);
      bench.terminal.print([message, `${output} is left as it was.`], 'stderr');
    }
  };
  // Polling sees editors that save by renaming, and works on any disk. Redraws take turns.
  let latest = attempt();
  const redraw = (): void => {
    latest = latest.then(attempt);
  };
  for (const file of files) watchFile(file, { interval: POLL_MS }, redraw);
  bench.terminal.print([`Watching ${files.join(', ')}. Stop with Ctrl+C.`], 'stderr');
  return new Promise(() => undefined);
}
