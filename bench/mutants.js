/** How many wrong answers does testEquivalence catch? Each mutant deletes, adds or changes one rule of a right one. */
import { createJiti } from 'jiti';
import { seededRandom } from '../dist/kernel.js';
import { accepts, fromJSON, testEquivalence } from '../dist/index.js';
import { textbook } from './textbook.js';

const jiti = createJiti(import.meta.url);
const { naiveDerives } = await jiti.import('../test/oracles/grammar.ts');
const { naivePdaAccepts } = await jiti.import('../test/oracles/pushdown.ts');

const CHANGES_EACH = 20;
const ORACLE_WORDS = { cfg: 10_000, pda: 1100 };
const random = seededRandom(2014);
const pick = (items) => items[Math.floor(random() * items.length)];

/** `list` with one symbol removed, added or replaced. */
const edited = (list, symbols) =>
  list.toSpliced(
    Math.floor(random() * (list.length + 1)),
    pick([0, 1]),
    ...pick([[], [pick(symbols)], [pick(symbols)]]),
  );

function changed(x, rule) {
  const part = Math.floor(random() * rule.length);
  const choices =
    x.kind === 'cfg'
      ? [pick(x.nonterminals), edited(rule[1], [...x.nonterminals, ...x.alphabet])]
      : [
          pick(x.states),
          pick(['', ...x.alphabet]),
          edited(rule[2], x.stackAlphabet),
          pick(x.states),
          edited(rule[4], x.stackAlphabet),
        ];
  return rule.with(part, choices[part]);
}

function mutantsOf(x) {
  const lists = x.rules.map((_, i) => x.rules.toSpliced(i, 1));
  for (let n = 0; n < CHANGES_EACH; n++) {
    const i = Math.floor(random() * x.rules.length);
    lists.push(x.rules.with(i, changed(x, x.rules[i])), [...x.rules, changed(x, x.rules[i])]);
  }
  const distinct = new Map(lists.map((rules) => fromJSON({ ...x, rules })).map((m) => [JSON.stringify(m.rules), m]));
  distinct.delete(JSON.stringify(x.rules));
  return [...distinct.values()];
}

/** Every word up to the greatest length that the oracle can afford. */
function allWords({ kind, alphabet }) {
  let words = [[]];
  for (
    let last = words;
    words.length + last.length * alphabet.length <= ORACLE_WORDS[kind];
    words = [...words, ...last]
  ) {
    last = last.flatMap((word) => alphabet.map((a) => [...word, a]));
  }
  return words;
}

const oracleOf = (x, length) => (x.kind === 'cfg' ? naiveDerives(x, length) : (word) => naivePdaAccepts(x, word));
const uniformWords = (alphabet) =>
  Array.from({ length: 100 }, () => Array.from({ length: Math.floor(random() * 21) }, () => pick(alphabet)));

const rows = Object.entries(textbook).map(([language, x]) => {
  const words = allWords(x);
  const row = {
    language,
    'oracle length': words.at(-1).length,
    mutants: 0,
    differ: 0,
    refuted: 0,
    'uniform 100': 0,
    'beyond oracle': 0,
  };
  const expected = words.map(oracleOf(x, row['oracle length']));
  for (const mutant of mutantsOf(x)) {
    // Most mutants differ early, and the oracle is slow, so short words go first.
    const differs = [4, row['oracle length']].some((length) => {
      const has = oracleOf(mutant, length);
      return words.some((word, i) => word.length <= length && has(word) !== expected[i]);
    });
    const refuted = testEquivalence(mutant, x).status === 'refuted';
    row.mutants++;
    row.differ += differs;
    row[differs ? 'refuted' : 'beyond oracle'] += refuted;
    row['uniform 100'] +=
      differs && uniformWords(x.alphabet).some((word) => accepts(mutant, word) !== accepts(x, word));
  }
  return row;
});

console.table(rows);
const total = (column) => rows.reduce((sum, row) => sum + row[column], 0);
const rate = (column) => `${total(column)} (${((100 * total(column)) / total('differ')).toFixed(1)}%)`;
console.log(`${total('mutants')} mutants of ${rows.length} answers. The oracle shows ${total('differ')} to differ.`);
console.log(`testEquivalence refutes ${rate('refuted')} of those, and ${total('beyond oracle')} more by longer words.`);
console.log(`100 uniform words of up to 20 symbols refute ${rate('uniform 100')}.`);
process.exitCode = total('refuted') >= 0.99 * total('differ') ? 0 : 1;
