/** How a rule is written on its arrow. */
import { aboutKind, type Core, type Machine, type Word } from '@stateproof/kernel';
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

export interface Arrow {
  readonly rule: Rule;
  readonly from: string;
  readonly to: string;
  readonly label: string;
}

/** An arrow for each rule, as the machine's family describes it. */
export function arrowsOf(registry: Core, m: Machine<Rule>): Arrow[] {
  const { edge } = aboutKind(registry, m.kind);
  const states = new Set<unknown>(m.states);
  return m.rules.map((rule) => ({
    rule,
    from: rule[0] as string,
    ...(edge?.(rule as never, printPart, m) ?? guessedEdge(rule, states)),
  }));
}

/** With no description, the target is the third part if that is a state, and otherwise the first that is. */
function guessedEdge(rule: Rule, states: ReadonlySet<unknown>): { to: string; label: string } {
  const target = states.has(rule[2]) ? 2 : rule.findIndex((part, i) => i > 0 && states.has(part));
  const [before, after] = [rule.slice(1, target), rule.slice(target + 1)].map((parts) =>
    parts.map(printPart).join(', '),
  );
  return { to: rule[target] as string, label: after ? `${before} → ${after}` : before };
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
