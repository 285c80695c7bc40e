/**
 * From a finite automaton to an expression, by state elimination (Brzozowski and McCluskey).
 *
 * The result depends on the order, so the state that adds least goes first. It depends on the machine too, so three
 * are tried: the one given, its minimal DFA, and the minimal DFA of its reversal, which turns "ends with a" into
 * (a|b)*a. The shortest result wins. It can be exponentially long.
 */
import { minimize, reverse, trim, type FiniteAutomaton } from '@stateproof/finite';
import { LimitError, limitOf, type Context } from '@stateproof/kernel';
import { Algebra } from '../algebra.js';
import { Gnfa, growthOf, type GnfaState } from '../gnfa.js';
import { Heap } from '../heap.js';
import { fromTree, type Regex } from '../regex.js';
import type { Term } from '../terms.js';

interface Candidate {
  readonly machine: FiniteAutomaton;
  readonly turned: boolean;
  readonly note: string;
}

export function toRegex(m: FiniteAutomaton, context?: Context): Regex {
  const maxSize = limitOf('maxSize', context);
  const algebra = new Algebra();
  let best: { candidate: Candidate; term: Term } | undefined;
  for (const candidate of candidatesFor(m)) {
    const term = eliminateAll(candidate, algebra, best ? Math.min(maxSize, 1000 + 10 * best.term.size) : maxSize);
    if (term && term.size < (best?.term.size ?? Infinity)) best = { candidate, term };
  }
  if (!best) throw new LimitError('State elimination', 'maxSize', maxSize);
  if (context?.onStep) eliminateAll(best.candidate, algebra, maxSize, context);
  return fromTree(algebra.treeOf(best.term), [...m.alphabet], context);
}

function eliminateAll(
  { machine, turned, note }: Candidate,
  algebra: Algebra,
  maxSize: number,
  context?: Context,
): Term | undefined {
  const gnfa = new Gnfa(machine, algebra, turned);
  const queue = new Heap<GnfaState>();
  for (const q of gnfa.inner) queue.push(q, growthOf(q));
  context?.onStep?.({ note: `${note}, with a new start state and one new final state.`, partial: gnfa.picture() });

  for (let next = queue.pop(); next; next = queue.pop()) {
    const { item: q, priority } = next;
    if (!gnfa.inner.has(q) || priority !== growthOf(q)) continue; // It has been queued again since.
    if (gnfa.size + priority > maxSize + 2 * gnfa.inner.size) return undefined;
    const neighbours = [...q.entering.edges.keys(), ...q.leaving.edges.keys()];
    gnfa.eliminate(q);
    for (const p of neighbours) queue.push(p, growthOf(p));
    context?.onStep?.({ note: `Eliminate ${q.name}.`, partial: gnfa.picture() });
  }
  return gnfa.result;
}

/** Smallest first. A minimal DFA that would be much larger than `m` is not worth finding. */
function candidatesFor(m: FiniteAutomaton): Candidate[] {
  const given = trim(m);
  const candidates: Candidate[] = [{ machine: given, turned: false, note: 'Take the useful states' }];
  for (const turned of [false, true]) {
    try {
      const maxStates = Math.min(2 * given.states.length + 16, 1000);
      const machine = trim(minimize(turned ? reverse(given) : given, { maxStates }));
      const note = turned ? 'Take the minimal DFA of the reversal, turned round' : 'Take the minimal DFA';
      candidates.push({ machine, turned, note });
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
    }
  }
  return candidates.sort((a, b) => a.machine.states.length - b.machine.states.length);
}
