/** The sentences of a hint. They name places in the student's own answer, and say nothing of what would be done there. */
import { aboutKind, type Core, type Place, type Repair, type Value, type Word } from '@stateproof/kernel';
import type { Editable } from './edit.js';

const COUNTS = ['', 'One small change', 'Two small changes', 'Three small changes'];

export function pointAt(registry: Core, answer: Value, { edits, places }: Repair, text?: string): string {
  const opening = `${COUNTS[edits] ?? `${edits} small changes`} would make it right.`;
  const spans = places.filter((place) => 'from' in place);
  if (spans.length > 0)
    return `${opening} Look at what is underlined${underlined((answer as Value & { source: string }).source, spans, text)}`;
  return `${opening} Look at ${places.map((place) => nameOf(registry, answer as Editable, place)).join(', and at ')}.`;
}

function nameOf(registry: Core, x: Editable, place: Place): string {
  const isGrammar = 'nonterminals' in x;
  if ('name' in place) return isGrammar ? `the rules for ${place.name}` : `the state ${place.name}`;
  const rule = x.rules[(place as { rule: number }).rule];
  const print = (part: string | Word): string =>
    [part].flat().join([part].flat().every(({ length }) => length === 1) ? '' : ' ') || 'ε';
  const edge = aboutKind(registry, x.kind).edge?.(rule, print, x);
  return edge
    ? `the rule from ${print(rule[0])} to ${edge.to} on "${edge.label}"`
    : `the rule ${print(rule[0])} → ${print(rule[1])}`;
}

type Span = { readonly from: number; readonly to: number };

/** The places of the symbols and the stars. However an expression is typed, it mostly has the same ones in the same order. */
const landmarksIn = (text: string): RegExpExecArray[] => [...text.matchAll(/[^\s()|+∪·∘^]/g)];

function underlined(source: string, spans: readonly Span[], typed = source): string {
  const [own, theirs] = [source, typed.trim()].map(landmarksIn);
  const isAlike =
    !typed.trim().includes('\n') &&
    own.length === theirs.length &&
    own.every(([sign], i) => sign === theirs[i][0] || 'ε*'.includes(sign));
  const [text, landmarks] = isAlike ? [typed.trim().replaceAll('\t', ' '), theirs] : [source, own];
  const marks = Array<string>(text.length).fill(' ');
  for (const span of spans) {
    const inside = landmarks.filter((_, i) => span.from <= own[i].index && own[i].index < span.to);
    let from = inside.at(0)?.index ?? 0;
    let to = (inside.at(-1)?.index ?? text.length - 1) + 1;
    // The line takes in the brackets that it cuts.
    let depth = 0;
    let least = 0;
    for (const sign of text.slice(from, to)) {
      if (sign === '(') depth++;
      if (sign === ')') depth--;
      least = Math.min(least, depth);
    }
    for (let open = -least; open > 0 && from > 0 && /[(\s]/.test(text[from - 1]); from--)
      open -= Number(text[from - 1] === '(');
    for (let open = depth - least; open > 0 && /[)\s]/.test(text[to] ?? ''); to++) open -= Number(text[to] === ')');
    marks.fill('^', from, to);
  }
  const isRewritten = text.replace(/\s/g, '') !== typed.replace(/\s/g, '');
  return `${isRewritten ? ' in your expression, as it was read' : ''}:\n  ${text}\n  ${marks.join('').trimEnd()}`;
}
