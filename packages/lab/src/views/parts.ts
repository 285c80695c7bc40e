/** Small things that the page's parts share. */
import { h } from '../../../diagram/page/dom.js';
import type { Result } from '../workspace/messages.js';

export const button = (label: string, act: () => unknown, attributes: Record<string, string> = {}): HTMLButtonElement =>
  Object.assign(h('button', { type: 'button', ...attributes }, label), { onclick: act });

/** Each has a sign and a word, so that no verdict rests on colour. */
export const OUTCOMES: Readonly<Record<Result['status'], readonly [sign: string, name: string, mood: string]>> = {
  proved: ['✓', 'Proved', 'good'],
  passed: ['✓', 'Passed', 'good'],
  read: ['●', 'Ready', 'calm'],
  refuted: ['✗', 'Wrong', 'bad'],
  invalid: ['✗', 'Invalid', 'bad'],
  undecided: ['?', 'Undecided', 'calm'],
  missing: ['○', 'Not started', 'calm'],
};

export function saveFile(name: string, content: string | Uint8Array): void {
  const href = URL.createObjectURL(new Blob([content as BlobPart], { type: 'application/octet-stream' }));
  h('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
