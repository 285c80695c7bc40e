/** The small changes to a machine that bear on its runs on one word. The machine's family says what a rule can be. */
import {
  aboutKind,
  contractsOf,
  freshName,
  type Configuration,
  type Core,
  type Rule,
  type Target,
  type Word,
} from '@stateproof/kernel';
import { product } from '../inputs/shapes.js';
import type { Edit, Editable, Mistake } from './edit.js';

interface Machine extends Editable {
  readonly states: Word;
  readonly finals: Word;
  readonly accept?: Word;
}

const MOST_CONFIGURATIONS = 300;
const MOST_NEW_RULES = 20_000;
/** In units of the budget. */
const PRICES = { lookingAtRule: 0.02, takingStep: 0.5 };

const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

export function* machineEdits(
  registry: Core,
  x: Editable,
  { word, isMissing }: Mistake,
  spend: Target['spend'],
): Generator<Edit> {
  const m = x as Machine;
  const { steps, isDeterministic } = aboutKind(registry, m.kind);
  const parts = steps?.parts?.(m);
  if (!steps || !parts) return;
  const after = (rule: Rule, from: Configuration): Configuration | undefined => {
    spend(PRICES.lookingAtRule);
    const next = rule[0] === from.state ? steps.after(m, rule, from) : undefined;
    if (next) spend(PRICES.takingStep);
    return next && same(next.word, word.slice(0, next.word.length)) ? next : undefined;
  };

  const reached = new Map([['', steps.start(m, word)]]);
  const used = new Set<Rule>();
  const stuck = [] as Configuration[];
  for (const from of reached.values()) {
    const moves = m.rules.flatMap((rule) => (after(rule, from) ? [rule] : []));
    if (moves.length === 0) stuck.push(from);
    for (const rule of moves) {
      used.add(rule);
      if (reached.size < MOST_CONFIGURATIONS)
        reached.set(JSON.stringify(after(rule, from)), after(rule, from) as Configuration);
    }
  }
  const visited = new Set(Array.from(reached.values(), ({ state }) => state));
  const lab = contractsOf(registry);
  const hasNoChoice = isDeterministic === true || (steps.start(m, []).tapes !== undefined && lab.isDeterministic(m));
  const open = !isMissing ? [] : hasNoChoice ? stuck : [...reached.values()];
  const opens = (rule: Rule): boolean => open.some((from) => after(rule, from));
  const withRules = (rules: readonly Rule[]): Machine => ({ ...m, rules });

  for (const state of visited) {
    const flip = (list: Word): Word => (list.includes(state) ? list.filter((q) => q !== state) : [...list, state]);
    if ((m.accept ?? m.finals).includes(state) === isMissing) continue;
    const result: Machine = m.accept
      ? { ...m, accept: flip(m.accept), finals: [...new Set([...m.finals, state])] }
      : { ...m, finals: flip(m.finals) };
    yield { result, at: state };
  }
  const target = parts.findIndex((choices, i) => i > 0 && choices === m.states);
  // A rule is more often led astray than wrong in another part.
  for (const part of new Set([target, ...parts.keys()])) {
    for (const [i, rule] of m.rules.entries()) {
      for (const variant of parts[part].flatMap((other) => (same(other, rule[part]) ? [] : [rule.with(part, other)])))
        if (used.has(rule) || opens(variant)) yield { result: withRules(m.rules.with(i, variant)), at: rule };
    }
  }
  for (const rule of used) yield { result: withRules(m.rules.filter((other) => other !== rule)), at: rule };

  const sources = [...new Set(open.map(({ state }) => state))];
  const isAffordable = parts.slice(1).reduce((count, { length }) => count * length, sources.length) <= MOST_NEW_RULES;
  const added = isAffordable ? product<Rule[number]>(sources, ...parts.slice(1)).filter(opens) : [];
  for (const rule of added) yield { result: withRules([...m.rules, rule]), at: rule[0] };
  for (const start of m.states) if (start !== m.start) yield { result: { ...m, start }, at: m.start };

  // A new state is a copy of one that has two jobs, or else it is where a new rule leads.
  const fresh = freshName('new', m.states);
  const withState = (like: string, rules: readonly Rule[]): Machine => {
    const also = (list: Word): Word => (list.includes(like) ? [...list, fresh] : list);
    const copies = m.rules.flatMap((rule) => (rule[0] === like ? [rule.with(0, fresh)] : []));
    return {
      ...m,
      states: [...m.states, fresh],
      finals: also(m.finals),
      ...(m.accept && { accept: also(m.accept) }),
      rules: [...rules, ...copies],
    };
  };
  for (const rule of used) {
    const to = rule[target] as string;
    yield {
      result: withState(
        to,
        m.rules.map((other) => (other === rule ? rule.with(target, fresh) : other)),
      ),
      at: to,
    };
  }
  yield { result: { ...withState(m.start, m.rules), start: fresh }, at: m.start };
  for (const rule of added.filter((each) => each[target] === m.start)) {
    const result = withState(fresh, [...m.rules, rule.with(target, fresh)]);
    yield { result, at: rule[0] };
    if (!m.accept) yield { result: { ...result, finals: [...m.finals, fresh] } as Machine, at: rule[0] };
  }
}
