/** The process in which a student's module runs. Its working folder holds a copy of the hand-in. */
import { readFileSync, writeSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { ModuleServer } from '@stateproof/exercise/internal';
import { standard } from '@stateproof/standard';
import { runModule } from './modules.js';

// The permission model does not cover signals, with which a module could stop the grader.
for (const name of ['kill', '_kill', '_debugProcess'])
  Object.defineProperty(process, name, { value: undefined, writable: false, configurable: false });

// Looked for now, so that a fault of the installation shows before the first reply.
createRequire(import.meta.url).resolve('jiti');

const server = new ModuleServer({
  registry: standard,
  async load(name, library) {
    const path = join(process.cwd(), name);
    const { value } = await runModule(path, readFileSync(path), name, library);
    return value;
  },
  send(line) {
    const bytes = Buffer.from(line);
    let sent = 0;
    while (sent < bytes.length) sent += writeSync(3, bytes, sent);
  },
});

for await (const line of createInterface({ input: process.stdin })) await server.answer(line);
process.exit(0);
