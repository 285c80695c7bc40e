/** How a rule is written on its arrow. */
import { BLANK, type Word } from '@stateproof/kernel';
import { visible } from './diagram.js';

export type Rule = readonly unknown[];

const LINE = 24;
const MOST_LINES = 30;

/** Symbols in a row: run together if that is clear, and ε if there are none. */
export function printSymbols(symbols: Word): string {
  return symbols.map(visible).join(symbols.every((symbol) => [...symbol].length === 1) ? '' : ' ') || 'ε';
}

function printPart(part: unknown): string {
  return Array.isArray(part)
    ? printSymbols(part.map(String))
    : typeof part === 'string'
      ? visible(part) || 'ε'
      : JSON.stringify(part);
}

/** A rule's target comes after what it reads: third, or fourth in a PDA. For any other kind, it is the first state there. */
export function targetOf(kind: string, rule: Rule, states: ReadonlySet<unknown>): number {
  return kind === 'pda' ? 3 : states.has(rule[2]) ? 2 : rule.findIndex((part, i) => i > 0 && states.has(part));
}

export function labelOf({ kind, blank }: { kind: string; blank?: string }, rule: Rule, target: number): string {
  const parts = rule.map(printPart);
  if (kind === 'pda') return `${parts[1]}, ${parts[2]} → ${parts[4]}`;
  if (kind === 'mealy') return `${parts[1]} / ${parts[3]}`;
  if (kind === 'tm' || kind === 'mttm') {
    // An underscore would be lost against the arrow's line.
    const cell = (symbol: unknown): string => (symbol === BLANK && blank === BLANK ? '⊔' : printPart(symbol));
    const [read, write, move] = [1, 3, 4].map((i) => [rule[i]].flat().map(cell));
    return read.map((symbol, tape) => `${symbol} → ${write[tape]}, ${move[tape]}`).join(' | ');
  }
  const [before, after] = [parts.slice(1, target), parts.slice(target + 1)].map((some) => some.join(', '));
  return after ? `${before} → ${after}` : before;
}

/** The labels of parallel rules as lines. Bare symbols share lines, and a long run of characters becomes a range. */
export function linesOf(labels: Word, areSymbols: boolean): string[] {
  const follows = (i: number): boolean =>
    labels[i]?.length === 1 &&
    labels[i - 1]?.length === 1 &&
    labels[i].charCodeAt(0) === labels[i - 1].charCodeAt(0) + 1;
  const lines: string[] = areSymbols ? [] : [...labels];
  for (let i = 0, end; areSymbols && i < labels.length; i = end) {
    for (end = i + 1; follows(end);) end++;
    if (end - i < 5) end = i + 1;
    const text = end - i > 1 ? `${labels[i]}–${labels[end - 1]}` : labels[i];
    if (lines.length > 0 && lines[lines.length - 1].length + text.length < LINE) lines[lines.length - 1] += `, ${text}`;
    else lines.push(text);
  }
  return lines.length > MOST_LINES
    ? [...lines.slice(0, MOST_LINES - 1), `… and ${lines.length - MOST_LINES + 1} more`]
    : lines;
}
