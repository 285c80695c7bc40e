/** A link carries the text in its fragment, which a browser sends to nobody. */
import type { Sheet } from '../lab-data.js';

const FIELDS = ['text', 'reference', 'words'] as const;

export function linkTo(address: string, parts: Readonly<Record<(typeof FIELDS)[number], string>>): string {
  const [page] = address.split('#');
  const given = FIELDS.filter((field) => parts[field] !== '').map((field): [string, string] => [field, parts[field]]);
  return `${page}#${new URLSearchParams(given).toString()}`;
}

export const isFromLink = ({ id }: Sheet): boolean => id.startsWith('#');

/** It is a sheet of its own, so that opening a link overwrites no work. The fragment begins with its #. */
export function sheetInLink(fragment: string): Sheet | undefined {
  const given = new URLSearchParams(fragment.slice(1));
  const [starter, reference, words] = FIELDS.map((field) => given.get(field) ?? '');
  return starter || reference ? { id: fragment, title: 'From the link', starter, reference, words } : undefined;
}
