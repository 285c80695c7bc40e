import type { AnyGrammar } from '@stateproof/grammar';
import {
  isValue,
  quote,
  StateproofError,
  UnsupportedError,
  type Core,
  type Kind,
  type Value,
  type ValueOf,
} from '@stateproof/kernel';
import type { Regex } from '@stateproof/regex';
import { positions } from '../positions.js';
import { escaped } from '../xml.js';
import { LONGEST } from '../xml.js';
import { adaptersOf } from './adapters.js';
import { finitePicture, pdaPicture, transducerPicture, turingPicture, type Field, type Picture } from './automata.js';
import { layOut } from './layout.js';
import { oneCharacterEach, requireCharacters } from './symbols.js';

export interface WriteJffOptions {
  /** Told when a grammar or an expression has to be written as a machine. */
  readonly warn?: (message: string) => void;
}

/** A JFLAP 7 file with the same language. */
export function writeJff(registry: Core, given: Value, options: WriteJffOptions = {}): string {
  if (!isValue(given))
    throw new StateproofError(`writeJff needs a machine, a grammar or an expression, but got ${quote(given)}.`);
  const x = (Object.isFrozen(given) ? given : registry.fromJSON(given)) as ValueOf<Kind>;
  // An alphabet that is only a guess must not come back as a fact.
  const opening = 'guess' in x ? '<stateproof alphabet="mentioned">' : '<stateproof>';
  const lines = [
    ...contentOf(registry, x, options),
    `${opening}${x.alphabet.map((a) => field(['input_symbol', a])).join('')}</stateproof>`,
  ];
  const indented = nested(lines);
  if (indented.reduce((sum, line) => sum + line.length + 1, 100) > LONGEST)
    throw new StateproofError(
      'As a JFLAP file, this would have over 50 million characters, which is more than can be read. Save it as .json.',
    );
  return `<?xml version="1.0" encoding="UTF-8" standalone="no"?>\n<structure>\n${indented.join('\n')}\n</structure>\n`;
}

function contentOf(registry: Core, given: Value, options: WriteJffOptions): string[] {
  const x = given as ValueOf<Kind>;
  const lab = adaptersOf(registry);
  const drawn = (picture: Picture): string[] => automaton(picture, x);
  const asMachine = (why: string): string[] => {
    options.warn?.(`JFLAP ${why}, so this ${x.kind} is written as a machine for the same language.`);
    return contentOf(registry, x.kind === 'regex' ? lab.toNfa(x) : lab.toMachine(x), options);
  };
  if (x.kind === 'dfa' || x.kind === 'nfa') return drawn(finitePicture(x));
  if (x.kind === 'mealy' || x.kind === 'moore') return drawn(transducerPicture(x));
  if (x.kind === 'pda') return drawn(pdaPicture(registry, x, positions.has(x)));
  if (x.kind === 'tm' || x.kind === 'mttm') return drawn(turingPicture(registry, x));
  if (x.kind === 'ctm') return drawn(turingPicture(registry, registry.convert(x, 'tm')));
  if (x.kind === 'regex')
    return (
      expression(registry, x) ?? asMachine('has no way to write ∅, or the symbols + * ( ) ! λ [, in an expression')
    );
  if (x.kind === 'rg' || x.kind === 'cfg' || x.kind === 'csg')
    return grammar(x) ?? asMachine('takes just the capital letters for variables');
  const near = (['toNfa', 'toTm'] as const).find((name) => lab.can(name, given));
  if (near) return contentOf(registry, lab[near](given), options);
  throw new UnsupportedError(`JFLAP has nothing like a ${given.kind}. Save as .json instead.`);
}

const nested = (lines: readonly string[]): string[] => lines.map((line) => `\t${line}`);

function field([name, text, tape]: Field): string {
  const opening = tape === undefined ? name : `${name} tape="${tape}"`;
  return text === '' ? `<${opening}/>` : `<${opening}>${escaped(text)}</${name}>`;
}

function automaton({ type, tapes, states, start, finals, outputs, arrows }: Picture, source: Value): string[] {
  const points = layOut(
    states,
    start,
    arrows.map(({ from, to }) => [from, to]),
    positions.get(source),
  );
  const ids = new Map(states.map((state, id) => [state, String(id)]));
  const isFinal = new Set(finals);
  const stateLines = states.flatMap((state, id) => {
    const [x, y] = (points.get(state) ?? []).map((n) => (Number.isInteger(n) ? n.toFixed(1) : String(n)));
    const flags = [...(state === start ? ['<initial/>'] : []), ...(isFinal.has(state) ? ['<final/>'] : [])];
    const output = outputs ? [field(['output', outputs[state].join('')])] : [];
    return [
      `<state id="${id}" name="${escaped(state)}">`,
      ...nested([field(['x', x]), field(['y', y]), ...flags, ...output]),
      '</state>',
    ];
  });
  const arrowLines = arrows.flatMap(({ from, to, fields }) => {
    const ends: Field[] = [
      ['from', ids.get(from) as string],
      ['to', ids.get(to) as string],
    ];
    return ['<transition>', ...nested([...ends, ...fields].map(field)), '</transition>'];
  });
  return [
    field(['type', type]),
    ...(tapes ? [field(['tapes', String(tapes)])] : []),
    '<automaton>',
    ...nested(stateLines),
    ...nested(arrowLines),
    '</automaton>',
  ];
}

/** JFLAP takes the first production's left side for the start variable. */
function grammar(g: AnyGrammar): string[] | undefined {
  requireCharacters(g.alphabet);
  const isCapital = (c: string): boolean => /\p{Lu}/u.test(c);
  const renaming = oneCharacterEach(g.nonterminals, [], isCapital);
  if (!renaming || g.alphabet.some(isCapital)) return undefined;
  const rules = g.rules.map((rule) =>
    rule.map((side) =>
      [side]
        .flat()
        .map((symbol) => renaming.get(symbol) ?? symbol)
        .join(''),
    ),
  );
  const start = renaming.get(g.start) as string;
  const first = rules.filter(([left]) => left === start);
  const ordered = [...(first.length > 0 ? first : [[start, start]]), ...rules.filter(([left]) => left !== start)];
  return [
    field(['type', 'grammar']),
    ...ordered.flatMap(([left, right]) => [
      '<production>',
      ...nested([field(['left', left]), field(['right', right])]),
      '</production>',
    ]),
  ];
}

function expression(registry: Core, given: Regex): string[] | undefined {
  requireCharacters(given.alphabet);
  // JFLAP has no ∅, and refuses an ε that stands next to something. Simplifying removes both where that can be done.
  const { source } = /[ε∅]/.test(given.source) ? adaptersOf(registry).simplify(given) : given;
  const parts = source.match(/'(?:\\.|[^'\\])*'|./gs) ?? [];
  const symbolOf = (part: string): string => (part.length > 1 ? part.slice(-2, -1) : part);
  if (parts.some((part) => part === '∅' || (!'()*|ε'.includes(part) && '+*()!λ['.includes(symbolOf(part)))))
    return undefined;
  const text = parts.map((part) => (part === '|' ? '+' : part === 'ε' ? 'λ' : symbolOf(part)));
  return [field(['type', 're']), field(['expression', text.join('')])];
}
