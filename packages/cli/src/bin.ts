#!/usr/bin/env node
import module from 'node:module';

// Compiling the library is most of a short command's time. From release 22, Node can keep the result for the next one.
const cache = (module as { enableCompileCache?: () => { directory?: string } }).enableCompileCache?.().directory;
// The process that `verify` starts loads the library too.
if (cache) process.env.NODE_COMPILE_CACHE ??= cache;
const args = process.argv.slice(2);
if (args.includes('verify')) (await import('./checker.js')).startCheckerEarly();
const { main } = await import('./main.js');

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

// Standard output is for results alone, whatever a user's module logs.
globalThis.console = new console.Console(process.stderr);

const status = await main(args, process);
// A module may have left a timer running, so exit once the output has drained.
process.stdout.write('', () => process.stderr.write('', () => process.exit(status)));
