import { formatOf } from '@stateproof/formats';
import { StateproofError, type Kind } from '@stateproof/kernel';
import { valueReport, type Destination, type Report } from '../report.js';
import type { Workbench } from '../workbench.js';

export interface ConvertOptions extends Destination {
  readonly to?: string;
}

export async function convert(bench: Workbench, file: string, { to, output, format }: ConvertOptions): Promise<Report> {
  if (to === undefined && output === undefined && format === undefined)
    throw new StateproofError('Say what to convert to: --to KIND, -o FILE or --format EXTENSION.');
  const x = await bench.operand(file, to === undefined && formatOf(bench.registry, output ?? '')?.keepsGuess === true);
  return valueReport(bench, to === undefined ? x : bench.registry.convert(x, to as Kind, bench.limits), {
    output,
    format,
  });
}
