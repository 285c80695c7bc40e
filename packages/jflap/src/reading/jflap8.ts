/** JFLAP 8's layout, in which every component is a nested `<structure type="…">`. */
import { quote, type Core, type Value } from '@stateproof/kernel';
import { childOf, descendants, errorAt, textOf, type Element } from '../xml.js';
import { readFinite, readPda } from './automata.js';
import { Drawing } from './drawing.js';
import { readExpression, readGrammar } from './grammar.js';
import { Reader, type JffOptions } from './reader.js';
import { readTuring } from './turing.js';

const WRAPPERS = ['editor_panel', 'transition_graph'];

export function readJflap8(registry: Core, root: Element, text: string, options: JffOptions): Value {
  const all = descendants(root);
  const main =
    all.find(({ name, attributes }) => name === 'structure' && !WRAPPERS.includes(attributes.type ?? '')) ?? root;
  const component = (type: string): Element | undefined =>
    main.children.find(({ attributes }) => attributes.type === type);
  const members = (type: string): Element[] => component(type)?.children ?? [];
  const symbols = (type: string): string[] | undefined => component(type)?.children.map(({ text }) => text);
  const { type = '', mode = '' } = main.attributes;
  const longSymbols = /multi|custom/i.test(mode);
  const reader = new Reader(
    registry,
    { ...options, alphabet: options.alphabet ?? symbols('input_alph') ?? symbols('terminal_alph') ?? options.expects },
    longSymbols,
  );

  const drawing = (): Drawing => {
    const [initial, final] = ['start_state', 'final_states'].map(
      (set) => new Set(members(set).map((state) => textOf(state, 'id'))),
    );
    const positions = new Map(
      all
        .filter(({ name }) => name === 'state_point')
        .map((entry) => [textOf(entry, 'state'), childOf(entry, 'point')]),
    );
    const entries = members('state_set').map((element) => {
      const id = textOf(element, 'id');
      return {
        element,
        id,
        name: textOf(element, 'name'),
        isInitial: initial.has(id),
        isFinal: final.has(id),
        position: positions.get(id),
      };
    });
    const arrows = members('transition_set').map((element) => ({
      element,
      from: textOf(childOf(element, 'from'), 'id'),
      to: textOf(childOf(element, 'to'), 'id'),
    }));
    return new Drawing(main, entries, arrows);
  };

  if (type === 'fsa') return readFinite(reader, drawing());
  if (type === 'pda') return readPda(reader, drawing(), members('BOS_symbol')[0]?.text);
  if (type === 'regex') return readExpression(reader, all.find(({ name }) => name === 'exp') ?? main, true);
  if (type === 'turing') {
    const tapes = Math.max(
      1,
      members('transition_set')[0]?.children.filter(({ name }) => /^read\d$/.test(name)).length ?? 1,
    );
    return readTuring(reader, {
      text,
      root,
      drawing: drawing(),
      tapes,
      blank: members('blank_symbol')[0]?.text ?? '□',
      longSymbols,
    });
  }
  if (type === 'grammar') {
    const productions = members('production_set').map((element) => ({
      element,
      left: textOf(element, 'lhs'),
      right: textOf(element, 'rhs'),
    }));
    const start = members('start_var')[0]?.text;
    if (!start) throw errorAt(main, 'the grammar has no start variable.');
    return readGrammar(reader, main, productions, { variables: symbols('variable_alph') ?? [start], start });
  }
  throw errorAt(
    main,
    `JFLAP 8's type ${quote(type)} cannot be read. Those that can are fsa, pda, turing, grammar and regex.`,
  );
}
