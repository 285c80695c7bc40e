/** A row of things with arrows between them, such as a derivation or a run, laid out over lines in any way. */
import type { Sheet } from '@stateproof/formats';
import { ANY_ARROW, ARROWHEAD, pattern, SINGLE_ARROW, TURNSTILE } from '@stateproof/kernel/internal';

export interface Link {
  readonly text: string;
  /** What is written on the arrow that leads to it. */
  readonly label?: string;
}

const PLAIN = pattern`=\w{1,2}=>|(?!::=)${ANY_ARROW}─?|${TURNSTILE}`;
/** As in ⇒_lm, ⊢_M and ⇒_{G_1}, which say what sort of step it is. */
const INDEX = String.raw`(?:_\{(?:[^{}]|\{\w{1,9}\}){1,20}\}|\^\{(?:1|[a-zA-Z]{1,2}|\(\d{1,2}\))\}|(?:_\w{1,4}|\^(?:1|[lr]m)|[lr]m|[ₗₘᵣ₀-₉]{1,3})(?= )){0,2}`;
const LABELLED = pattern`(?<!\|)[-–—─]{1,9}\(?((?:(?!${ARROWHEAD})[^\s|–—─-]){1,20}?)\)?(?:[-–—─]{1,9}>|[-–—─]{0,9}${SINGLE_ARROW})`;

export const hasArrow = (line: string): boolean => PLAIN.test(line);

/** A line that begins by repeating where the last one ended, as in "S ⇒ aSb" and then "aSb ⇒ ab", goes on from there. */
export function chainOn(sheet: Sheet, lines: readonly string[], hasLabels: boolean): Link[] {
  const arrows = [
    hasLabels ? LABELLED.source : '(?!)()',
    `(?:${PLAIN.source})${INDEX}`,
    ...(sheet.isFree('=') ? ['='] : []),
  ];
  const arrow = new RegExp(arrows.join('|'), 'u');
  const squeezed = (text: string): string => text.replace(/\s/g, '');
  const links: Link[] = [];
  let label: string | undefined = undefined;
  let isOpen: boolean = true;
  for (const line of lines) {
    const parts = line.split(arrow) as (string | undefined)[];
    for (let i = 0; i < parts.length; i += 2) {
      if (i > 0) {
        label = parts[i - 1] ?? label;
        isOpen = true;
      }
      const text = withoutPunctuation(sheet, parts[i] as string);
      if (text === '') continue;
      const isRepeat = !isOpen && parts.length > 1 && squeezed(text) === squeezed(links[links.length - 1].text);
      if (!isRepeat) links.push({ text, label });
      label = undefined;
      isOpen = false;
    }
  }
  return links;
}

function withoutPunctuation(sheet: Sheet, text: string): string {
  const last = text.trim().slice(-1);
  return (last !== '' && '.,;'.includes(last) && sheet.isFree(last) ? text.trim().slice(0, -1) : text).trim();
}

/** The star of ⇒* or ⊢*, which stands for steps that are left out. */
export const STAR = /^\^?\{?[*+]\}? */;

/** For a link that cannot be read. */
export const skipsSteps = (text: string): string | undefined =>
  STAR.test(text) ? 'an arrow with a star leaves steps out. Write each one.' : undefined;
