/** Checks a plugin's transformers in a process of its own, which `verify` stops if a construction loops. */
import { writeSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { symbolicOf, type Value } from '@stateproof/kernel';
import { standard } from '@stateproof/standard';
import { messageOf } from '@stateproof/kernel/internal';
import type { Assignment, Message } from './commands/verify.js';
import { loadPlugin } from './workbench.js';

// Written synchronously, since a loop would keep anything else from being sent.
function send(message: Message): void {
  const bytes = Buffer.from(`${JSON.stringify(message)}\n`);
  for (let sent = 0; sent < bytes.length;) sent += writeSync(3, bytes, sent);
}

const assignment = await text(process.stdin);
if (assignment === '') process.exit(0);
const { files, skip, options, alphabet } = JSON.parse(assignment) as Assignment;
try {
  const plugins = [];
  for (const file of files) plugins.push(await loadPlugin(file));
  const registry = standard.use(...plugins);
  const { transformers = [] } = plugins[plugins.length - 1];
  send({
    transformers: transformers.map(({ name, from, to, law, keepsLanguage }) => ({
      name,
      from,
      to,
      hasLaw: Boolean(law ?? keepsLanguage),
    })),
  });
  for (const t of transformers.slice(skip)) {
    const run = (...inputs: Value[]): unknown => {
      send({ inputs: inputs.slice(0, t.from.length) });
      try {
        return t.run(...(inputs as never));
      } finally {
        // The time from here on is the checker's and the law's.
        send({});
      }
    };
    // The wrapper computes just what the construction does, so it may be proved in its place.
    Object.assign(run, { symbolic: symbolicOf(t.run) });
    send({
      check:
        (t.law ?? t.keepsLanguage)
          ? registry.checkTransformer({ ...t, run, alphabet: t.alphabet ?? alphabet }, options)
          : null,
    });
  }
} catch (error) {
  send({ error: messageOf(error) });
}
process.exit(0);
