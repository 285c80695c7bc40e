/** Sorts the lines of a `.machine` file: the kind, the fields, and the edges. */
import { didYouMean, kindDescriptions, quote, type Core, type FieldForm, type MachineText } from '@stateproof/kernel';
import { ARROWHEAD, pattern } from '@stateproof/kernel/internal';
import { expected, isName, isSign, Slip, tokensOf, unwrapped, type Place, type Token } from './tokens.js';

/** Text that is still to be cut into tokens, and where it begins. */
export type Rest = readonly [text: string, place: Place];

export interface Edge {
  readonly from: Token;
  readonly to: Token;
  readonly label: Rest;
}

export interface Lines {
  readonly kind: string;
  readonly syntax: MachineText;
  readonly forms: Readonly<Record<string, FieldForm>>;
  /** A list may be continued by giving its field again. */
  readonly fields: ReadonlyMap<string, readonly Rest[]>;
  readonly edges: readonly Edge[];
}

/** Other names for the fields, in small letters and without spaces. The first field that a kind has is meant. */
const ALIASES: Readonly<Record<string, RegExp>> = {
  accept: /^accept(ing|s)?(states?)?$/,
  reject: /^reject(ing|s)?(states?)?$/,
  finals: /^(f|(finals?|accept(ing|s)?|halt(ing)?)(states?)?)$/,
  start: /^(s|q0|(start|initial|init)(state)?)$/,
  states: /^(q|state)$/,
  alphabet: /^(σ|sigma|symbols|inputs?(alphabet|symbols)?)$/,
  stackAlphabet: /^(γ|gamma|stack(symbols)?)$/,
  tapeAlphabet: /^(γ|gamma|tape(symbols)?)$/,
  initialStack: /^(z0|startsymbol|startstack|stackstart|(initial|start)stacksymbol)$/,
  outputs: /^output$/,
};
const KIND_ALIASES = new Map(
  Object.entries({
    nfa: /^((ε|λ|e|eps|epsilon|lambda)nfa|nfa(ε|λ|e|eps|epsilon|lambda))$/,
    pda: /^[nd]pda$/,
    tm: /^([nd]tm|turing)$/,
    mttm: /^(\d+|two|three|multi)tape(tm|turingmachine)$/,
  }),
);
const HEADING = /^(rules|edges|transitions?(function)?|δ|delta)$/;
const FIELD = /^\s*(\p{L}[\p{L}\d_ -]{0,30})\s*[:=](?!>)|^\s*(\p{L}+)\s/u;

const plain = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, '');

export const formsOf = ({ fields }: MachineText): Lines['forms'] => ({
  states: 'states',
  alphabet: 'symbols',
  start: 'states',
  ...fields,
});

/** Throws a `Slip` if the kind is not clear. Other faults go to `report`. */
export function linesOf(registry: Core, text: string, report: (slip: Slip) => void): Lines {
  const [first = { text: '', line: 1 }, ...others] = text
    .split('\n')
    .flatMap((each, i) => (/^\s*(\/\/|$)/.test(each) ? [] : { text: each, line: i + 1 }));
  const { kind, syntax } = kindOn(registry, first.text, { line: first.line, column: 1 });
  const forms = formsOf(syntax);
  const fields = new Map<string, Rest[]>();
  const edges = [] as Edge[];
  const names = Object.keys(forms);
  const byState = names.find((name) => typeof forms[name] === 'object' && 'rowByState' in forms[name]);

  let lastLine = 0;
  for (const { text: typed, line } of others) {
    const after = (length: number): Rest => [typed.slice(length), { line, column: length + 1 }];
    const add = (field: string, rest: Rest): unknown => fields.get(field)?.push(rest) ?? fields.set(field, [rest]);
    const [from, arrow = from, to = arrow, colon = to] = tokensOf(...after(0), 'states', ({ length }) => length === 4);
    const [whole = '', withColon = '', bare = '']: string[] = FIELD.exec(typed) ?? [];
    const name = withColon.trim() || bare;
    const field =
      names.find((known) => plain(known) === plain(name)) ??
      Object.keys(ALIASES).find((known) => names.includes(known) && ALIASES[known].test(plain(name)));

    const last = edges.at(-1);
    // A further label may stand beneath an edge, indented.
    if (
      last &&
      line === lastLine + 1 &&
      from.column > last.from.column &&
      !typed.includes(':') &&
      /,/.test(typed) &&
      pattern`${ARROWHEAD}|[/;]`.test(typed)
    ) {
      edges.push({ ...last, label: after(0) });
      lastLine = line;
    } else if (isName(from) && isSign(arrow, '→')) {
      lastLine = line;
      if (!isName(to)) report(expected('the state that the edge leads to', to));
      else if (!isSign(colon, ':')) report(expected('a colon and then a label', colon));
      else edges.push({ from, to, label: after(colon.column) });
    } else if (byState && isName(from) && isSign(arrow, '/')) add(byState, after(0));
    else if (field && (withColon || (name.length > 2 && !ARROWHEAD.test(typed)))) add(field, after(whole.length));
    else if (!withColon)
      report(new Slip(from, 'expected a field such as "start: q0", or an edge such as "q0 -> q1: a".'));
    else if (
      !HEADING.test(plain(name)) ||
      typed
        .slice(whole.length)
        .replace(/\/\/.*/, '')
        .trim() !== ''
    ) {
      const advice =
        didYouMean(name, names) || ` The fields are ${names.filter((known) => forms[known] !== 'json').join(', ')}.`;
      report(new Slip(from, `there is no field ${quote(name)}.${advice}`, 'unknown-field'));
    }
  }
  return { kind, syntax, forms, fields, edges };
}

function kindOn(registry: Core, line: string, place: Place): Pick<Lines, 'kind' | 'syntax'> {
  const typed = line.replace(/\/\/.*/, '').trim();
  const name = plain(typed.replace(/^(kind|type)\s*[:=]|:$/gi, ''));
  const typable = kindDescriptions.in(registry).filter(({ text }) => text);
  const found =
    typable.find(({ kind, title = kind }) => [kind, title].map(plain).includes(name)) ??
    typable.find(({ kind }) => KIND_ALIASES.get(kind)?.test(name));
  if (found?.text) return { kind: found.kind, syntax: found.text };
  const kinds = typable.map(({ kind }) => kind).join(', ');
  throw new Slip(
    place,
    `the first line must say the kind of machine, one of ${kinds}, but it is ${quote(typed)}.`,
    'unknown-name',
  );
}

/** `q0 -> {q0, q1}` leads to two states, unless the set is itself a state that an edge leaves. */
export function withSetsApart(edges: readonly Edge[]): Edge[] {
  const left = new Set(edges.map(({ from }) => from.text));
  const hasSetStates = [...left].some((name) => name.startsWith('{'));
  return edges.flatMap((edge) => {
    const { type, text, typed } = edge.to;
    if (hasSetStates || type !== 'bare' || !/^\{[^{}]*\}$/.test(text)) return edge;
    return tokensOf(...unwrapped(typed, edge.to), 'states').flatMap((to) => (isName(to) ? { ...edge, to } : []));
  });
}
