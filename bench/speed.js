/** `npm run bench -- [TEXT]` runs us and the peers on the rows whose names have the text, and prints a Markdown table. */
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { isInstalled } from './peers.js';
import { rows } from './rows.js';

// Extra certificates triple the time that Node takes to start, which would flatter the rows that are held against it.
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
const script = fileURLToPath(new URL('measure.js', import.meta.url));
const measure = (...job) =>
  JSON.parse(execFileSync(process.execPath, [script, JSON.stringify(job)], { env, encoding: 'utf8' }));

const number = (n) => Number(n.toPrecision(n < 1000 ? 2 : 3)).toLocaleString('en');
const cost = ({ ms, kilobytes }) => `${number(ms)} ms${kilobytes ? `, ${number(kilobytes / 1024)} MB` : ''}`;
const line = (...cells) => console.log(`| ${cells.join(' | ')} |`);

line('Work', 'Size', 'Ours', 'Peers, and our speed as a multiple of theirs', 'Larger size', 'Ours there');
line(...Array(6).fill('---'));
for (const [i, { name, sizes, contenders }] of rows.entries()) {
  if (!name.toLowerCase().includes(process.argv[2]?.toLowerCase() ?? '')) continue;
  const [ours, larger] = sizes.map((size) => measure(i, 'ours', size));
  const peers = Object.entries(contenders)
    .slice(1)
    .map(([peer, { needs }]) => {
      if (needs && !isInstalled(needs)) return `${peer}: missing (no ${needs} on PATH)`;
      const theirs = measure(i, peer, sizes[0]);
      if (theirs.answer !== ours.answer) {
        process.exitCode = 1;
        return `${peer}: DISAGREES (${theirs.answer}, and we say ${ours.answer})`;
      }
      const ratio = theirs.ms / ours.ms;
      return `${peer} ${cost(theirs)}: **${number(ratio)}×**`;
    });
  const [small, large = ''] = sizes.map((size) => size.toLocaleString('en'));
  line(
    name,
    small,
    cost(ours),
    peers.join('; '),
    large,
    larger ? `${cost(larger)} (${number(larger.ms / ours.ms)}×)` : '',
  );
}
