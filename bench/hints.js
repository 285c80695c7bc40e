/** How many wrong expressions get a hint? The search was tuned on one half of the data, and the other half is the measure. */
import { hint, regex } from '../dist/index.js';

const alphabet = ['a', 'b'];
const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

for (const half of process.argv.length > 2 ? process.argv.slice(2) : ['tuning', 'unseen']) {
  const { default: exercises } = await import(`./data/expressions-${half}.js`);
  const results = exercises.flatMap(({ reference, wrong }) =>
    wrong.map((text) => {
      const start = performance.now();
      const found = hint(regex(text, { alphabet }), regex(reference, { alphabet }));
      return { edits: found?.edits, ms: Math.round(performance.now() - start) };
    }),
  );
  const counts = [1, 2, 3].map((n) => results.filter(({ edits }) => edits === n).length);
  const times = results.map(({ ms }) => ms);
  console.log(
    `${half}: ${counts[0] + counts[1] + counts[2]} of ${results.length} are repaired (${counts.join(', ')} by one, two and three edits), in a median of ${median(times)} ms and at most ${Math.max(...times)} ms.`,
  );
}
