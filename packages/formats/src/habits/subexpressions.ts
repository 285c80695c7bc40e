/** Expressions with names: `D = 0|1; D D*`. One name that nothing uses is only a label, as in `R = ab*`. */
import { anyOf, pattern, RULE_ARROW } from '@stateproof/kernel/internal';
import { doubtOfLabel } from './amending.js';
import type { Draft } from './draft.js';
import type { Habit } from './habit.js';
import { canSpell } from './splitting.js';

const DEFINITION = pattern`^(?:[Ll]et )?(<[^<>]+>|\p{L}[\p{L}\p{N}_' ]{0,30}?(?:\(\w+\))?) ?(?::=|${RULE_ARROW}|=|:|(?<= )is:?(?= )) ?(\S[^]*)$`;
const LONGEST = 20_000;

export const subexpressions: Habit = {
  name: 'labels and named subexpressions',
  example: ['D = a|b\nR = DD', '(a|b)(a|b)'],
  note: (found) => `${found} was read as a name, and not as symbols.`,
  isTranslation: true,
  doubt: doubtOfLabel,
  isUnmistakable: true,
  rewrite(draft) {
    const semicolon = draft.isNotation(';') ? '|;' : '';
    const separator = pattern`\n${semicolon}|,? (?:where|with) |(?:,| and) ?(?=\p{Lu}\w* ?=)`;
    const parts = draft
      .replace(separator, '\n')
      .text.split('\n')
      .map((part) => part.trim());
    const definitions = new Map<string, string>();
    const rest: string[] = [];
    for (const part of parts.filter((part) => part !== '')) {
      const [, name, body] = DEFINITION.exec(part) ?? [];
      if (name === undefined || canSpell(name.replaceAll(' ', ''), draft.alphabet)) rest.push(part);
      else if (definitions.has(name)) return draft;
      else definitions.set(name, withoutLabel(body, draft));
    }

    const names = pattern`\{(${anyOf(definitions.keys())})\}|(${anyOf(definitions.keys())})`;
    const usesIn = (text: string): string[] => draft.with(text).bare.match(new RegExp(names, 'gu')) ?? [];
    const used = new Set([...definitions.values(), ...rest].flatMap(usesIn).map((use) => use.replace(/[{}]/g, '')));
    const answers = [...definitions].flatMap(([name, body]) => (used.has(name) ? [] : body)).concat(rest);
    // Two answers, or none, are not ours to choose from.
    if (definitions.size === 0 || answers.length !== 1) return draft;
    const text = writtenOut(draft.settled.with(answers[0]), names, definitions);
    return text === undefined ? draft : draft.with(text, ...definitions.keys());
  },
};

/** In "Answer: R = ab", there is a second label. */
function withoutLabel(body: string, { alphabet }: Draft): string {
  const [, name = '', rest] = DEFINITION.exec(body) ?? [];
  return /^\p{Lu}/u.test(name) && !alphabet.includes(name[0]) ? rest : body;
}

/** Nothing, if the names go round in a circle or the text grows too long. */
function writtenOut(start: Draft, names: RegExp, definitions: ReadonlyMap<string, string>): string | undefined {
  let draft = start;
  for (let round = 0; round <= definitions.size && draft.text.length < LONGEST; round++) {
    const next = draft.replace(names, (_, braced, bare) => `(${definitions.get(braced || bare)})`);
    if (next === draft) return draft.text;
    draft = next;
  }
  return undefined;
}
