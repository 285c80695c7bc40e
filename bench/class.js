/** A made-up class. Each answer is a right one, rewritten and renamed at random, and two in five then get a mistake. */
import { mkdirSync, writeFileSync } from 'node:fs';
import * as s from '../dist/standard.js';
import { seededRandom } from '../dist/kernel.js';
import { textbook } from './textbook.js';

/** The reference, and the right answers from which the students' are made. */
const GRAMMARS = {
  provable: [
    'S -> aSb | aSbb | ε',
    ['S -> aSb | aSbb | ε', 'S -> aSB | ε; B -> b | bb', 'S -> aSb | T; T -> aTbb | ε'],
  ],
  unprovable: [
    'S -> XSX | T; T -> aUb | bUa; U -> XUX | X | ε; X -> a | b',
    ['S -> aSa | bSb | aTb | bTa; T -> aT | bT | ε', 'S -> aSa | bSb | aTb | bTa; T -> TT | a | b | ε'],
  ],
};

const assignmentWith = (grammar) => `import { cfg, defineAssignment, regex } from 'stateproof';
export default defineAssignment({ title: 'Benchmark', problems: [
  { id: 'dfa', points: 10, reference: regex('(a|b)*abb'), kinds: ['dfa'] },
  { id: 'nfa', points: 10, reference: regex('(a|b)*a(a|b)(a|b)'), kinds: ['nfa'] },
  { id: 'regex', points: 10, reference: regex('(a|ba*b)*'), kinds: ['regex'] },
  { id: 'grammar', points: 10, reference: cfg('${grammar}'), kinds: ['cfg'] },
  { id: 'pda', points: 10, reference: cfg('S -> aSa | bSb | ε'), kinds: ['pda'] },
] });`;

const random = seededRandom(8);
const pick = (items) => items[Math.floor(random() * items.length)];
const fresh = (letter) => `${letter}${Math.floor(random() * 1000) + 10}`;

/** A copy of one state or nonterminal, which takes over about half of its uses. The language stays. */
function split(x) {
  const field = x.states ? 'states' : 'nonterminals';
  const old = pick(x[field]);
  const copy = s.freshName(fresh(x.states ? 'p' : 'N'), x[field]);
  const maybe = (name) => (name === old && random() < 0.5 ? copy : name);
  const target = { pda: 3, cfg: 1 }[x.kind] ?? 2;
  const rules = [...x.rules, ...x.rules.filter(([from]) => from === old).map((rule) => rule.with(0, copy))];
  const finals = x.finals && { finals: x.finals.includes(old) ? [...x.finals, copy] : x.finals };
  return s.fromJSON({
    ...x,
    [field]: [...x[field], copy],
    ...finals,
    rules: rules.map((rule) => rule.with(target, x.states ? maybe(rule[target]) : rule[target].map(maybe))),
  });
}

function mistaken(x) {
  const i = Math.floor(random() * x.rules.length);
  const rule = x.rules[i];
  const changed = x.states
    ? rule.with(x.kind === 'pda' ? 3 : 2, pick(x.states))
    : [rule[0], [...rule[1], pick(x.alphabet)]];
  return s.fromJSON({ ...x, rules: random() < 0.4 ? x.rules.toSpliced(i, 1) : x.rules.with(i, changed) });
}

const answer = (models) => {
  const right = split(split(pick(models)));
  return random() < 0.4 ? mistaken(right) : right;
};

/** Returns the path of the assignment. */
export function writeClass(folder, students, exercise = 'provable') {
  const [reference, grammars] = GRAMMARS[exercise];
  const models = {
    'dfa.jff': [s.minimize(s.regex('(a|b)*abb'))],
    'nfa.json': [s.toNfa(s.regex('(a|b)*a(a|b)(a|b)'))],
    'regex.regex': [s.minimize(s.regex('(a|ba*b)*'))],
    'grammar.grammar': grammars.map((text) => s.cfg(text)),
    'pda.jff': [textbook['PDA wwᴿ'], s.acceptByFinal(textbook['PDA wwᴿ']), s.toMachine(s.cfg('S -> aSa | bSb | ε'))],
  };
  for (let i = 0; i < students; i++) {
    mkdirSync(`${folder}/class/s${i}`, { recursive: true });
    for (const [name, right] of Object.entries(models)) {
      const x = answer(right);
      const text = name.endsWith('.regex')
        ? `${s.printRegex(s.toRegex(x))}${pick(['', '|a*', '|ε', '|(bb)*'])}|a{${i % 30}}`
        : s.printFile(name, x);
      writeFileSync(`${folder}/class/s${i}/${name}`, text);
    }
  }
  writeFileSync(`${folder}/assignment.ts`, assignmentWith(reference));
  return `${folder}/assignment.ts`;
}
