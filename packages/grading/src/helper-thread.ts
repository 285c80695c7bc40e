/** What a `Helper`'s thread runs. */
import { parentPort, workerData } from 'node:worker_threads';
import { standard } from '@stateproof/standard';
import { fileFor, isModule, type HandIn } from './hand-ins.js';
import { unpack, type HelperData } from './marking/helper.js';
import type { Mark } from './marking/mark.js';
import { Marker } from './marking/marker.js';

const { problems, seed } = workerData as HelperData;
const markers = problems.map((packed) => new Marker(standard, unpack(packed), seed, {}));

async function reply(handIn: HandIn): Promise<void> {
  const marks = new Map<string, Mark>();
  for (const marker of markers) {
    const found = fileFor(handIn, marker.problem.id);
    if ('file' in found && !isModule(found.file.name)) marks.set(marker.problem.id, await marker.mark(handIn));
  }
  parentPort?.postMessage(marks);
}

let queue = Promise.resolve();
parentPort?.on('message', (handIn: HandIn) => {
  queue = queue.then(() => reply(handIn));
});
