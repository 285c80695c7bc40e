import { CommanderError } from 'commander';
import { DefinitionError } from '@stateproof/kernel';
import { createProgram } from './program.js';
import { EXIT, messageOf } from './report.js';
import { Terminal, type Streams } from './terminal.js';
import { Workbench } from './workbench.js';

/** Runs the command, and returns its exit status. It never throws. */
export async function main(args: readonly string[], streams: Streams): Promise<number> {
  const terminal = new Terminal(streams);
  const json = args.slice(0, args.includes('--') ? args.indexOf('--') : undefined).includes('--json');
  let exit: number = EXIT.done;

  const program = createProgram(streams, async (options, job) => {
    const bench = new Workbench(options, terminal);
    let report;
    try {
      await bench.loadPlugins();
      report = await job(bench);
      exit = report.exit;
    } finally {
      bench.deliver(report);
    }
  });

  try {
    await program.parseAsync(args, { from: 'user' });
    return exit;
  } catch (error) {
    if (error instanceof CommanderError && error.exitCode === 0) return EXIT.done;
    const thrown = error instanceof Error ? error : new Error(String(error));
    const name = thrown.name;
    const message = messageOf(thrown);
    const faults =
      error instanceof DefinitionError
        ? error.faults.map(({ field, message, code }) => ({ field, message, code }))
        : undefined;
    if (json) terminal.print([JSON.stringify({ error: { name, message, faults } })]);
    // Commander has printed its own.
    if (!(error instanceof CommanderError)) terminal.print([message], 'stderr');
    return EXIT.badInput;
  }
}
