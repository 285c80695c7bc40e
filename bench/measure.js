/** Measures one contender on one row, in a process of its own so that the peak memory is its own. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { rows } from './rows.js';

const [row, contender, size] = JSON.parse(process.argv[2]);
const folder = mkdtempSync(join(tmpdir(), 'stateproof-bench-'));
const { run, idle, peak, answer = (result) => result } = await rows[row].contenders[contender](size, folder);

let result = undefined;
let firstPeak = 0;

/** The median of up to 15 runs: as many as start within four seconds. */
function median(work) {
  const times = [];
  for (const began = performance.now(); times.length < 15 && performance.now() - began < 4000;) {
    result = undefined;
    const start = performance.now();
    result = work();
    times.push(performance.now() - start);
    firstPeak ||= process.resourceUsage().maxRSS;
  }
  return times.sort((a, b) => a - b)[times.length >> 1];
}

const overhead = idle ? median(idle) : 0;
const ms = median(run) - overhead;
console.log(JSON.stringify({ ms, kilobytes: peak ? peak() : firstPeak, answer: answer(result) }));
rmSync(folder, { recursive: true });
