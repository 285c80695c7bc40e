/** What a `Helper`'s thread runs. */
import { parentPort, workerData } from 'node:worker_threads';
import type { HandIn } from './hand-ins/hand-in.js';
import { unpack, type Packed } from './marking/helper.js';
import { markDataFiles } from './marking/marker.js';

const exercises = (workerData as Packed[]).map(unpack);

parentPort?.on('message', (batch: HandIn[]) => parentPort?.postMessage(markDataFiles(exercises, batch)));
