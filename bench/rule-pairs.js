/** In a large grammar, how many mutants are refuted in which one rule is forbidden directly beneath one other rule? */
import { seededRandom } from '../dist/kernel.js';
import { cfg, testEquivalence } from '../dist/index.js';
import text from './data/programming-language.js';

const COUNT = Number(process.argv[2] ?? 100);
const g = cfg(text);
const random = seededRandom(2014);
const pick = (items) => items[Math.floor(random() * items.length)];
const rulesOf = (name) => g.rules.filter(([left]) => left === name);

/** One place in one rule gets a copy of its nonterminal, which lacks one of its rules. */
function mutant() {
  const places = g.rules.flatMap((rule, i) =>
    rule[1].flatMap((name, at) => (rulesOf(name).length > 1 ? { rule, i, at, name } : [])),
  );
  const { rule, i, at, name } = pick(places);
  const forbidden = pick(rulesOf(name));
  const copies = rulesOf(name).flatMap((each) => (each === forbidden ? [] : [['Copy', each[1]]]));
  const rules = [...g.rules.with(i, [rule[0], rule[1].with(at, 'Copy')]), ...copies];
  return {
    x: cfg({ ...g, nonterminals: [...g.nonterminals, 'Copy'], rules }),
    what: `${forbidden.flat().join(' ')} beneath ${rule.flat().join(' ')}`,
  };
}

const results = Array.from({ length: COUNT }, (_, i) => {
  const { x, what } = mutant();
  const start = performance.now();
  const { status } = i % 2 === 0 ? testEquivalence(x, g) : testEquivalence(g, x);
  if (status !== 'refuted') console.log(`${status}: ${what}`);
  return { status, seconds: (performance.now() - start) / 1000 };
});
const times = results.map(({ seconds }) => seconds).sort((a, b) => a - b);
const refuted = results.filter(({ status }) => status === 'refuted').length;
console.log(
  `Of ${COUNT} mutants of ${g.rules.length} rules, ${refuted} are refuted, in a median of ${times[COUNT >> 1].toFixed(1)} s and at most ${times.at(-1).toFixed(1)} s.`,
);
