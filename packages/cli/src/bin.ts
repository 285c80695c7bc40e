#!/usr/bin/env node
import { main } from './main.js';

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

// Standard output is for results alone, whatever a user's module logs.
globalThis.console = new console.Console(process.stderr);

const status = await main(process.argv.slice(2), process);
// A module may have left a timer running, so exit once the output has drained.
process.stdout.write('', () => process.stderr.write('', () => process.exit(status)));
