/** The process in which a student's module runs. Nothing that it sends is trusted. */
import { readFileSync, writeSync } from 'node:fs';
import { createRequire } from 'node:module';
import { createInterface } from 'node:readline';
import { isValue, type AnyObserver } from '@stateproof/kernel';
import { fromJSON } from '@stateproof/standard';
import { outcomeOf } from '@stateproof/testing';
import { restrictedLibrary } from './isolation/forbid.js';
import { decode, encode, type Reply, type Request } from './isolation/messages.js';
import { servedBy } from './isolation/serving.js';
import { runModule } from './modules.js';

// The permission model does not cover signals, with which a module could stop the grader.
for (const name of ['kill', '_kill', '_debugProcess'])
  Object.defineProperty(process, name, { value: undefined, writable: false, configurable: false });

function send(reply: Reply): void {
  const bytes = Buffer.from(encode(reply));
  for (let sent = 0; sent < bytes.length;) sent += writeSync(3, bytes, sent);
}

function refuse(forbidden: string): never {
  send({ forbidden });
  throw new Error(`${forbidden} may not be used.`);
}

// Looked for now, so that a fault of the installation shows before the first reply.
createRequire(import.meta.url).resolve('jiti');

let run: AnyObserver['run'] | undefined;
for await (const line of createInterface({ input: process.stdin })) {
  const { load, inputs = [] } = decode(line) as Request;
  try {
    if (!load) {
      send(
        run
          ? outcomeOf(
              run,
              inputs.map((x) => (isValue(x) ? fromJSON(x) : x)),
            )
          : {},
      );
      continue;
    }
    const { value } = await runModule(load.path, readFileSync(load.path), load.name, restrictedLibrary(load, refuse));
    const served = servedBy(value, load.name, load);
    if (typeof served === 'function') run = served;
    send(run ? {} : { result: served });
  } catch (error) {
    send({ error: error instanceof Error ? error.message : String(error) });
  }
}
process.exit(0);
