/** XML as a tree of elements that know where they stand. No entity is ever expanded. */
import { StateproofError } from '@stateproof/kernel';
import { errorOf, faultOn } from '@stateproof/kernel/internal';
import * as libraries from './libraries.cjs';

export interface Element {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: Element[];
  /** Never trimmed: in JFLAP a space is a symbol. CDATA counts as nothing. */
  text: string;
  readonly line: number;
  readonly column: number;
}

export const LONGEST = 50_000_000;
const DEEPEST = 200;

export const errorAt = ({ line, column }: Pick<Element, 'line' | 'column'>, message: string): StateproofError =>
  errorOf(faultOn({ line, column }, 'syntax', message));

export const childOf = (parent: Element | undefined, name: string): Element | undefined =>
  parent?.children.find((child) => child.name === name);

export const textOf = (parent: Element | undefined, name: string): string => childOf(parent, name)?.text ?? '';

/** In document order. */
export function descendants(root: Element): Element[] {
  const all: Element[] = [];
  for (const pending = [root]; pending.length > 0;) {
    const element = pending.pop() as Element;
    all.push(element);
    for (let i = element.children.length - 1; i >= 0; i--) pending.push(element.children[i]);
  }
  return all;
}

export function parseXml(text: string): Element {
  if (text.length > LONGEST)
    throw new StateproofError(`The file is too large: the limit is ${LONGEST / 1e6} million characters.`);
  try {
    return parse(text);
  } catch (error) {
    // A word processor may have been at the markup. Labels are left as they are.
    const repaired = text.trimEnd().replace(/<[^<>]*>|(?<=\n)[\u00a0 \t]+/g, (part) =>
      part
        .replace(/\u00a0/g, ' ')
        .replace(/[“”]/g, '"')
        .replace(/[‘’]/g, "'"),
    );
    if (repaired === text) throw error;
    return parse(repaired);
  }
}

function parse(text: string): Element {
  const parser = new (libraries.xml().SaxesParser)();
  const open: Element[] = [{ name: '', attributes: {}, children: [], text: '', line: 1, column: 1 }];
  let closing = false;
  parser.on('doctype', () => {
    throw errorAt(parser, 'the file has a DTD. JFLAP writes none, and Stateproof reads none.');
  });
  parser.on('error', ({ message }) => {
    const cause =
      closing && open.length > 1
        ? `the file is cut short, inside <${open[open.length - 1].name}>.`
        : `this is not well-formed XML: ${message.replace(/^\d+:\d+: /, '')}`;
    throw errorAt(parser, cause);
  });
  parser.on('opentag', ({ name, attributes }) => {
    const element = { name, attributes, children: [], text: '', line: parser.line, column: parser.column };
    open[open.length - 1].children.push(element);
    if (open.push(element) > DEEPEST) throw errorAt(parser, `elements are nested more than ${DEEPEST} deep.`);
  });
  parser.on('closetag', () => void open.pop());
  parser.on('text', (content) => {
    open[open.length - 1].text += content;
  });
  // Nothing may come before the declaration, so that is blanked out where blank lines do.
  parser.write(text.replace(/^(\s+)<\?xml[^>]*>/, '$1'));
  closing = true;
  parser.close();
  return open[0].children[0];
}

/** Text for an attribute or an element. What XML cannot hold at all becomes U+FFFD. */
export const escaped = (text: string): string =>
  text.replace(/[<>&"'\p{C}\p{M}\p{Z}\u2000-\u{10ffff}]/gu, (c) =>
    c === ' ' ? c : isXmlCharacter(c) ? `&#${c.codePointAt(0)};` : '\ufffd',
  );

export const isXmlCharacter = (c: string): boolean => /^[\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]$/u.test(c);
