import { basename } from 'node:path';
import { didYouMean, quote, StateproofError } from '@stateproof/kernel';
import { createFiles } from '../disk.js';
import { EXIT, type Report } from '../report.js';
import { STARTERS, testFor } from '../starters.js';
import type { Workbench } from '../workbench.js';

export function scaffold(_bench: Workbench, what = 'machine', name = what): Report {
  const kind = what === 'machine' ? Object.keys(STARTERS)[0] : what;
  if (!Object.hasOwn(STARTERS, kind)) {
    const choices = ['machine', ...Object.keys(STARTERS)];
    throw new StateproofError(
      `There is no starter ${quote(what)}.${didYouMean(what, choices)} The starters are ${choices.join(', ')}.`,
    );
  }
  const stem = name.replace(/\.ts$/i, '');
  const files = { [`${stem}.ts`]: STARTERS[kind].module, [`${stem}.test.ts`]: testFor(STARTERS[kind], basename(stem)) };
  createFiles(files);
  const written = Object.keys(files);
  return {
    exit: EXIT.done,
    data: { files: written },
    lines: [`Wrote ${written.join(' and ')}.`, `Try: ${STARTERS[kind].next(written[0])}`],
  };
}
