/** Reads the value of a field, by its form. */
import { BLANK, type FieldForm, type Word } from '@stateproof/kernel';
import type { Alphabets } from './alphabets.js';
import { LabelReader, spanOf } from './label.js';
import type { Rest } from './lines.js';
import { expected, isName, isSign, Slip, tokensOf, unwrapped, type Token } from './tokens.js';

/** Names, with commas or spaces between them. */
function namesIn(tokens: readonly Token[], noun: string): Token[] {
  const odd = tokens.find((token) => token.type === 'sign' && !isSign(token, ','));
  if (odd) throw expected(`${noun} (a sign needs quotes)`, odd);
  return tokens.filter(isName);
}

/** `{q0, q1}` is one state if an edge has that name, and otherwise a list of two. */
export function statesIn(rest: Rest, ofEdges: ReadonlySet<string>): Token[] {
  const tokens = namesIn(tokensOf(...rest, 'states'), 'a state');
  const remark = tokens.find(({ type, text }, i) => i > 0 && type === 'bare' && /^\(/.test(text) && !ofEdges.has(text));
  if (remark) throw expected('a state', remark);
  const [{ type, text } = { type: 'end', text: '' }] = tokens;
  if (tokens.length !== 1 || type !== 'bare' || ofEdges.has(text)) return tokens;
  // Among states that are named as sets, so is one that no edge has yet.
  if (/^\{[^{}]+\}$/.test(text) && [...ofEdges].some((name) => name.startsWith('{'))) return tokens;
  return /^(∅|none)$/.test(text)
    ? []
    : namesIn(tokensOf(...unwrapped(rest[0].replace(/^(\s*)\((.*)\)/, '$1{$2}'), rest[1]), 'states'), 'a state');
}

export function symbolsIn(rest: Rest): Word {
  return namesIn(tokensOf(...unwrapped(...rest), 'symbols'), 'a symbol').flatMap((token) => {
    if (token.type === 'bare' && /.\.$/.test(token.text)) throw expected('a symbol', token);
    return token.type === 'quoted' ? token.text : (spanOf(token.text) ?? meant(token));
  });
}

const meant = ({ type, text }: Token): string => (type === 'bare' && text === '⊔' ? BLANK : text);

/** For the forms that are no lists. */
export function valueIn(form: FieldForm, rests: readonly Rest[], alphabets: Alphabets): unknown {
  if (typeof form === 'object' && 'rowByState' in form)
    return Object.fromEntries(rests.flatMap((rest) => rowsByState(rest, form.rowByState, alphabets)));
  const [[text, place], again] = rests;
  if (again)
    throw new Slip({ ...again[1], column: 1 }, `this field was already given on line ${place.line}.`, 'repeated');
  if (form === 'json') return jsonIn(rests[0]);
  const tokens = tokensOf(text, place, 'symbols');
  if (typeof form === 'object')
    return alphabets.row(namesIn(tokensOf(...unwrapped(text, place), 'symbols'), 'a symbol'), form.row);
  if (form === 'number' && !(tokens.length === 2 && /^\d+$/.test(tokens[0].text)))
    throw expected('a number', tokens[0]);
  return form === 'number' ? Number(tokens[0].text) : namesIn(tokens, 'a name').map(meant).join(' ');
}

function jsonIn([text, place]: Rest): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new Slip(place, 'expected JSON. This field is only written by programs.');
  }
}

/** `q0 / 0, q1 / 1`, as a diagram labels the states of a Moore machine. */
function rowsByState([whole, { line, column }]: Rest, field: string, alphabets: Alphabets): [string, Word][] {
  const found: [string, Word][] = [];
  const after = (at: number): Rest => [whole.slice(at - column), { line, column: at }];
  for (let at = column; ;) {
    const [state, sign = state] = tokensOf(...after(at), 'states', (tokens) => tokens.length === 2);
    if (state.type === 'end') return found;
    if (!isName(state)) throw expected('a state', state);
    if (!isSign(sign, '/', ':', '=', '→')) throw expected('"/" and then what the state writes', sign);
    const label = new LabelReader(
      tokensOf(...after(sign.column + sign.typed.length), 'symbols', (tokens) => tokens.at(-1)?.type === 'sign'),
      alphabets,
    );
    found.push([state.text, label.row(field)]);
    if (label.token.type === 'end') return found;
    at = label.token.column + 1;
    label.sign(',', ';');
  }
}
