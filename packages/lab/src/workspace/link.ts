/** A link carries the text in its fragment, which a browser sends to nobody. */
import type { Sheet } from '../lab-data.js';

const FIELDS = ['text', 'reference', 'words'] as const;

export const linkTo = (parts: Readonly<Record<(typeof FIELDS)[number], string>>): string =>
  `${location.href.split('#')[0]}#${new URLSearchParams(FIELDS.flatMap((field) => (parts[field] ? [[field, parts[field]]] : []))).toString()}`;

export const isFromLink = ({ id }: Sheet): boolean => id.startsWith('#');

/** It is a sheet of its own, so that opening a link overwrites no work. */
export function sheetInLink(): Sheet | undefined {
  const given = new URLSearchParams(location.hash.slice(1));
  const [starter, reference, words] = FIELDS.map((field) => given.get(field) ?? '');
  return starter || reference ? { id: location.hash, title: 'From the link', starter, reference, words } : undefined;
}
