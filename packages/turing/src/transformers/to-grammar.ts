/**
 * A grammar for a Turing machine's language, which runs the machine backwards.
 *
 * A sentential form is a configuration ⊢ u q v ⊣. The grammar first makes any accepting configuration, then undoes
 * steps, and when it arrives at ⊢ q₀ w ⊣ it drops the markers and the state. O(|δ| + |Q| · |Γ|) rules.
 */
import { csg, type Csg, type CsgRule } from '@stateproof/grammar';
import { distinctNames, LEFT, RIGHT, type Word } from '@stateproof/kernel';
import { acceptingStates } from '../constructors.js';
import { liveRules, symbolsOf, type Tm } from '../kinds.js';
import { toTwoWay } from './operand.js';

export function toGrammar(given: Tm): Csg {
  const m = toTwoWay(given);
  const symbols = symbolsOf(m);
  const steps = liveRules(m);
  const turning = [...new Set(steps.flatMap(([, , to, , [move]]) => (move === LEFT ? to : [])))];
  const names = distinctNames(['S', 'E', '⊢', '⊣', ...m.states, ...turning.map((q) => `${q}←`)], symbols);
  const [start, eraser, open, close] = names;
  const [states, turned] = [m.states, turning].map(
    (list, i) => new Map(list.map((q, j) => [q, names[4 + i * m.states.length + j]])),
  );
  const [state, turn] = [states, turned].map((map) => (q: string) => map.get(q) as string);

  /** Each is written as the machine goes, and turned round. */
  const rules: CsgRule[] = [];
  const goes = (before: Word, after: Word): number => rules.push([after, before]);
  goes([], [open, state(m.start)]);
  goes([], [close]);
  for (const [q, [a], p, [b], [move]] of steps)
    goes([state(q), a], move === RIGHT ? [b, state(p)] : [move === LEFT ? turn(p) : state(p), b]);
  for (const p of turning) {
    for (const c of symbols) goes([c, turn(p)], [state(p), c]);
    goes([open, turn(p)], [open, state(p), m.blank]);
  }
  for (const q of m.states) if (!m.finals.includes(q)) goes([state(q), close], [state(q), m.blank, close]);
  for (const q of acceptingStates(m)) {
    for (const c of symbols) goes([state(q), c], [state(q)]);
    goes([state(q), close], [eraser]);
  }
  for (const c of symbols) goes([c, eraser], [eraser]);
  goes([open, eraser], [start]);
  return csg({
    nonterminals: [...names, ...symbols.filter((x) => !m.alphabet.includes(x))],
    alphabet: m.alphabet,
    start,
    rules: rules.reverse(),
  });
}
