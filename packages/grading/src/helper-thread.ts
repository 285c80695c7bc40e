/** What a `Helper`'s thread runs. */
import { parentPort, workerData } from 'node:worker_threads';
import { standard } from '@stateproof/standard';
import type { HandIn } from './hand-ins.js';
import { unpack, type HelperData } from './marking/helper.js';
import { markDataFiles, Marker } from './marking/marker.js';

const { problems, seed } = workerData as HelperData;
const markers = problems.map((packed) => new Marker(standard, unpack(packed), seed, {}));

parentPort?.on('message', (batch: HandIn[]) => parentPort?.postMessage(markDataFiles(markers, batch)));
