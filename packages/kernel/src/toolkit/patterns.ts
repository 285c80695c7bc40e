/** Regular expressions that are put together from pieces, for the readers of text. */

const known = new Map<string, RegExp>();

/** A pattern with Unicode classes takes a millisecond to compile, and a class's answers need the same few again and again. */
function compiled(source: string, flags: string): RegExp {
  if (known.size > 2000) known.clear();
  const key = `${flags} ${source}`;
  if (!known.has(key)) known.set(key, new RegExp(source, flags));
  return known.get(key) as RegExp;
}

/** As `matchAll`, which would compile a copy of the pattern. */
export function matchesIn(text: string, { source }: RegExp, flags: string): RegExpExecArray[] {
  const search = compiled(source, flags);
  const found: RegExpExecArray[] = [];
  for (let match = search.exec(text); match; match = search.exec(text)) {
    found.push(match);
    if (match[0] === '') search.lastIndex += (text.codePointAt(search.lastIndex) ?? 0) > 0xffff ? 2 : 1;
  }
  return found;
}

/** One pattern from several pieces of source, for those too long to read whole. */
export const pattern = (strings: TemplateStringsArray, ...parts: (RegExp | string)[]): RegExp =>
  compiled(String.raw(strings, ...parts.map((part) => (typeof part === 'string' ? part : `(?:${part.source})`))), 'u');

/** A pattern that matches any of `texts` as it stands, the longest first. */
export function anyOf(texts: Iterable<string>): RegExp {
  const escaped = [...texts]
    .sort((a, b) => b.length - a.length)
    .map((text) => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&'));
  return new RegExp(escaped.join('|') || '(?!)', 'u');
}
