/** How long does it take to prove the textbooks' constructions, and how does that compare with only testing them? */
import { accepts, checkTransformer, defineConstruction } from '../dist/index.js';
import { proved, tested } from './closures.js';

function timed(make) {
  const start = performance.now();
  const { status } = checkTransformer(make());
  return { status, ms: Math.round(performance.now() - start) };
}

/** With another `run`, a construction can only be tested. */
const opaque = (t) => ({ ...t, run: (...operands) => t.run(...operands) });

const rows = [...proved, ...tested(accepts)].map((row) => ({
  name: row.name,
  ...timed(() => defineConstruction(row)),
  'tests alone, ms': proved.includes(row) ? timed(() => opaque(defineConstruction(row))).ms : undefined,
}));
console.table(rows);

const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
const proofs = rows.filter(({ status }) => status === 'proved');
const times = proofs.map(({ ms }) => ms);
const ratio = median(proofs.map((row) => row['tests alone, ms'] / row.ms));
console.log(
  `${proofs.length} of ${proved.length} are proved, in a median of ${median(times)} ms and at most ${Math.max(...times)} ms.`,
);
console.log(`In the median, that is ${ratio.toFixed(0)} times as fast as testing them.`);
