/**
 * The grammar of a PDA's accepting runs, by the triple construction.
 *
 * The nonterminal [p, X, q] derives what the machine can read from state p with X on top, until it has popped X and
 * is in q. A rule that reads a, goes to r and replaces X by Y Z gives [p, X, q] → a [r, Y, s] [s, Z, q] for all s.
 * Only the triples that some run needs are made, and long pushes are taken a symbol at a time. O(|M| · |Γ| · |Q|²).
 */
import { cfg, type Cfg } from '@stateproof/grammar';
import { EPSILON, LimitError, limitOf, type Limits, type Word } from '@stateproof/kernel';
import type { Pda } from './pda.js';
import { END, PoppingRules, type State } from './popping-rules.js';

export interface RunGrammar {
  readonly grammar: Cfg;
  /** Each of the PDA's rules has a nonterminal that derives what it reads, so a parse tree lists the run's rules. */
  readonly ruleOf: ReadonlyMap<string, number>;
}

/** The job of popping some symbols. `exits` has a nonterminal for each state in which that is known to end. */
interface Job {
  readonly exits: Map<State, string>;
  /** Told of each exit, those already known included. */
  readonly listeners: ((state: State, name: string) => void)[];
}

const made = new WeakMap<Pda, RunGrammar>();

export function runGrammarOf(m: Pda, limits?: Limits): RunGrammar {
  const result = made.get(m) ?? build(m, limitOf('maxSize', limits));
  made.set(m, result);
  return result;
}

function build(m: Pda, maxSize: number): RunGrammar {
  const popping = new PoppingRules(m);
  let prefix = 'N';
  while (m.alphabet.some((a) => a.startsWith(prefix))) prefix += 'N';
  const nonterminals: string[] = [];
  const newNonterminal = (): string => nonterminals[nonterminals.push(prefix + nonterminals.length) - 1];
  const markers = m.rules.map(newNonterminal);
  const rules: [string, Word][] = m.rules.map(([, read], i) => [markers[i], read === EPSILON ? [] : [read]]);

  // Work waits its turn here, so that nothing recurses.
  const agenda: (() => void)[] = [];
  const later = (work: () => void): void => {
    if (agenda.push(work) > maxSize) throw new LimitError('The grammar of the PDA', 'maxSize', maxSize);
  };
  const newJob = (): Job => ({ exits: new Map(), listeners: [] });
  const onExit = (job: Job, listener: Job['listeners'][number]): void => {
    job.listeners.push(listener);
    for (const [state, name] of job.exits) later(() => listener(state, name));
  };
  const finish = (job: Job, state: State, body: Word): void => {
    const name = job.exits.get(state) ?? newNonterminal();
    if (!job.exits.has(state)) for (const listener of job.listeners) later(() => listener(state, name));
    job.exits.set(state, name);
    rules.push([name, body]);
  };

  /** `whole` can end by deriving `before`, and then popping `symbols` from `state`. */
  const popAll = (whole: Job, before: Word, state: State, symbols: Word): void => {
    if (symbols.length === 0) return finish(whole, state, before);
    const parts = symbols.map((_, i) => (i === symbols.length - 1 ? whole : newJob()));
    const popOne = (i: number, done: Word, from: State): void =>
      onExit(triples(from, symbols[i]), (to, name) => finish(parts[i], to, [...done, name]));
    parts.slice(0, -1).forEach((part, i) => onExit(part, (to, name) => popOne(i + 1, [name], to)));
    popOne(0, before, state);
  };

  const jobs = new Map<string, Job>();
  /** The triples [state, top, …]. */
  const triples = (state: State, top: string): Job => {
    const key = JSON.stringify([state, top]);
    if (jobs.has(key)) return jobs.get(key) as Job;
    const job = newJob();
    jobs.set(key, job);
    for (const { to, push, rule } of popping.from(state, top))
      later(() => popAll(job, rule === undefined ? [] : [markers[rule]], to, push));
    return job;
  };

  const root = newJob();
  popAll(root, [], m.start, [...m.initialStack, popping.bottom]);
  for (const work of agenda) work();
  const start = root.exits.get(END) ?? newNonterminal();
  const used = reachedFrom(start, rules);
  const grammar = cfg({
    nonterminals: nonterminals.filter((name) => used.has(name)),
    alphabet: m.alphabet,
    start,
    rules: rules.filter(([left]) => used.has(left)),
  });
  return { grammar, ruleOf: new Map(markers.map((name, i) => [name, i])) };
}

/** A triple is made only when some run pops its symbol, so the useless ones are just those that cannot be reached. */
function reachedFrom(start: string, rules: readonly [string, Word][]): Set<string> {
  const bodies = new Map<string, Word[]>();
  for (const [left, body] of rules) if (!bodies.get(left)?.push(body)) bodies.set(left, [body]);
  const reached = new Set([start]);
  for (const name of reached) for (const body of bodies.get(name) ?? []) for (const symbol of body) reached.add(symbol);
  return reached;
}
