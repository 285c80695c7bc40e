import { quote, StateproofError, type Core, type Kind, type Value, type ValueOf } from '@stateproof/kernel';
import { decodeText } from '../decode.js';
import { childOf, descendants, errorAt, parseXml, textOf, type Element } from '../xml.js';
import { readFinite, readPda, readTransducer } from './automata.js';
import { Drawing } from './drawing.js';
import { readExpression, readGrammar } from './grammar.js';
import { readJflap8 } from './jflap8.js';
import { Reader, type JffOptions } from './reader.js';
import { readTuring } from './turing.js';

const MOST_TAPES = 5;

/** The machine, grammar or expression in a JFLAP file, given as text or as bytes. */
export function readJff(registry: Core, content: string | Uint8Array, options: JffOptions = {}): ValueOf<Kind> {
  if (typeof content !== 'string' && !(content instanceof Uint8Array))
    throw new StateproofError(`readJff needs a file's text or bytes, but got ${quote(content)}.`);
  const text = decodeText(content, options.warn);
  if (text.trim() === '') throw new StateproofError('The file is empty.');
  if (!/^\s*</.test(text))
    throw new StateproofError(
      `This is not a JFLAP file, which is XML: it begins with ${quote(text.trim().slice(0, 30))}.`,
    );
  const root = parseXml(text);
  if (root.name !== 'structure')
    throw errorAt(root, `this is not a JFLAP file: its root is <${root.name}>, not <structure>.`);
  return (
    root.attributes.type === undefined
      ? readJflap7(registry, root, text, options)
      : readJflap8(registry, root, text, options)
  ) as ValueOf<Kind>;
}

function readJflap7(registry: Core, root: Element, text: string, options: JffOptions): Value {
  // `writeJff` records the alphabet in an element that JFLAP skips.
  const record = childOf(root, 'stateproof');
  const recorded = record?.children.map(({ text }) => text);
  const mentioned = record?.attributes.alphabet === 'mentioned' ? recorded : undefined;
  const alphabet = options.alphabet ?? (mentioned ? undefined : recorded) ?? options.expects;
  const reader = new Reader(registry, { ...options, alphabet });
  const all = descendants(root);
  const count = all.find(({ name }) => name === 'tapes');
  const type = count || all.some(({ name }) => name === 'block') ? 'turing' : textOf(root, 'type').trim();

  if (type === 'fa') return readFinite(reader, Drawing.of(root, reader.options.namesByLabel));
  if (type === 'pda') return readPda(reader, Drawing.of(root));
  if (type === 'mealy' || type === 'moore') return readTransducer(reader, Drawing.of(root), type);
  if (type === 're') return readExpression(reader, childOf(root, 'expression') ?? { ...root, text: '' });
  if (type === 'grammar') {
    const productions = root.children.filter(({ name }) => name === 'production');
    return readGrammar(
      reader,
      root,
      productions.map((element) => ({ element, left: textOf(element, 'left'), right: textOf(element, 'right') })),
    );
  }
  if (type === 'turing' || type === 'turingbb') {
    const tapes = Number(count?.text ?? 1);
    if (count && !(Number.isInteger(tapes) && tapes >= 1 && tapes <= MOST_TAPES))
      throw errorAt(count, `a machine has 1 to ${MOST_TAPES} tapes, not ${quote(count.text)}.`);
    return readTuring(reader, { text, root, drawing: Drawing.of(root), tapes, blank: '□', mentioned });
  }
  const what =
    type === ''
      ? 'has no <type>'
      : `holds ${type === 'lsystem' ? 'an L-system' : `a ${quote(type)}`}, which is no automaton, grammar or expression`;
  throw errorAt(childOf(root, 'type') ?? root, `this JFLAP file ${what}.`);
}
