/** Simpler versions of a value, found from the shape of its fields alone, so that a plugin's kinds shrink too. */
import type { Rule } from '@stateproof/kernel';
import { tidyNonterminals, tidyStates, type Data } from './shapes.js';

const NAMING_FIELDS = ['states', 'nonterminals', 'start', 'finals', 'accept'];

export const namesOf = (data: Data): readonly string[] => data.states ?? data.nonterminals ?? [];

/** Each is strictly simpler, so shrinking ends. Some may be invalid. `own` are those that only the kind's family knows of. */
export function* smaller(data: Data, own: Iterable<object> = []): Generator<object, void, undefined> {
  const { rules = [], alphabet } = data;
  const names = namesOf(data);
  const without = (gone: string): Rule[] => rules.filter((rule) => !rule.flat().includes(gone));

  for (const gone of names) {
    if (gone !== data.start) yield { ...renamed(data, gone, undefined), rules: without(gone) };
    // Merging keeps a path that dropping would cut.
    for (const kept of names) if (kept !== gone) yield renamed(data, gone, kept);
  }
  for (const field of ['rules', 'finals']) {
    const list = data[field];
    if (Array.isArray(list)) for (const i of list.keys()) yield { ...data, [field]: list.toSpliced(i, 1) };
  }
  yield* own;
  for (const gone of alphabet.length > 1 ? alphabet : [])
    yield { ...data, alphabet: alphabet.filter((a) => a !== gone), ...(data.rules && { rules: without(gone) }) };
  for (const [i, rule] of rules.entries()) {
    for (const [j, part] of rule.entries()) {
      if (typeof part !== 'string')
        for (const k of part.keys()) yield { ...data, rules: rules.with(i, rule.with(j, part.toSpliced(k, 1))) };
    }
  }
  // Merging two states of a chain would make a DFA guess. So one is bypassed, and its own rules go.
  for (const gone of data.states ?? []) {
    const others = rules.filter(([from]) => from !== gone);
    for (const kept of names) if (kept !== gone) yield renamed({ ...data, rules: others }, gone, kept);
  }

  // A name that the failure does not depend on becomes the first tidy one that is free.
  const tidy = (data.states ? tidyStates : tidyNonterminals)(names.length);
  const free = tidy.find((name) => !names.includes(name));
  const untidy = [...new Set([data.start ?? '', ...names])].filter(
    (name) => names.includes(name) && !tidy.includes(name) && name !== 'yes' && name !== 'no',
  );
  for (const name of free === undefined ? [] : untidy) yield renamed(data, name, free);

  const inOrder = names.toSorted((a, b) => Number(b === data.start) - Number(a === data.start) || compare(a, b));
  if (inOrder.some((name, i) => name !== names[i]))
    yield { ...data, [data.states ? 'states' : 'nonterminals']: inOrder };
}

const compare = (a: string, b: string): number => Number(a > b) - Number(a < b);

/** `data` with `to` in place of `from`, or with `from` struck off its lists. */
function renamed(data: Data, from: string, to: string | undefined): Data {
  const swap = (part: unknown): unknown => (Array.isArray(part) ? part.map(swap) : part === from ? to : part);
  const fields = NAMING_FIELDS.filter((field) => field in data).map((field) => {
    const value = swap(data[field]);
    return [field, Array.isArray(value) ? [...new Set(value)].filter((name) => name !== undefined) : value] as const;
  });
  const outputs =
    data.outputs &&
    Object.entries(data.outputs).flatMap(([state, output]) => (swap(state) ? [[swap(state), output]] : []));
  return {
    ...data,
    ...Object.fromEntries(fields),
    rules: swap(data.rules) as Rule[],
    ...(Array.isArray(outputs) && { outputs: Object.fromEntries(outputs) }),
  };
}
