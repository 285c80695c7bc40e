/** The process in which a student's module runs. Nothing that it sends is trusted. */
import { readFileSync, writeSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { serveObject } from '@stateproof/exercise';
import { isValue, quote, symbolicOf, type AnyObserver, type Plugin, type Word } from '@stateproof/kernel';
import { fromJSON } from '@stateproof/standard';
import { outcomeOf } from '@stateproof/testing';
import { restrictedLibrary } from './isolation/forbid.js';
import { decode, encode, type Reply, type Request } from './isolation/messages.js';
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

/** The export may be the operation itself, or a plugin that has only it, or has it by the expected name. */
function operationIn(exported: unknown, name: string): AnyObserver['run'] {
  const { transformers = [], observers = [] } = exported as Plugin;
  const all = [exported as AnyObserver, ...transformers, ...observers].filter(({ run }) => typeof run === 'function');
  const found = all.length === 1 ? all[0] : all.find((operation) => operation.name === name);
  if (found) return found.run;
  throw new Error(`The default export should be a plugin with an operation called ${quote(name)}.`);
}

const over = (alphabet: Word | undefined, run: AnyObserver['run']): AnyObserver['run'] =>
  (alphabet && symbolicOf(run)?.over(alphabet)) ?? run;

// Loaded now, so that a fault of the installation shows before the first reply.
await import('jiti');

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
    if (load.operation !== undefined) run = over(load.alphabet, operationIn(value, load.operation));
    else if (load.takes === 'text') run = serveObject(value);
    else if (!isValue(value))
      throw new Error(`${load.name} should export a machine, a grammar or an expression, but exports ${quote(value)}.`);
    send(run ? {} : { result: value });
  } catch (error) {
    send({ error: error instanceof Error ? error.message : String(error) });
  }
}
process.exit(0);
