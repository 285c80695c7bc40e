/** What the labels of a Turing machine's transition mean. Here the blank is the empty string. */
import { quote } from '@stateproof/kernel';
import { errorAt, type Element } from '../xml.js';
import type { DrawnTransition } from './drawing.js';

export interface Read {
  /** The symbols that it names: those that match or, if `negated`, those that do not. `~` names none, negated. */
  readonly symbols: readonly string[];
  readonly negated: boolean;
  /** Remembers the symbol that is read. */
  readonly variable?: string;
}

export interface Arrow extends DrawnTransition {
  /** As typed, for each tape. */
  readonly labels: readonly string[];
  /** Nothing keeps the cell as it is. */
  readonly writes: readonly (string | undefined)[];
  readonly moves: readonly string[];
}

export const WILDCARD = '~';

export function arrowOf(transition: DrawnTransition, tapes: number, blank: string): Arrow {
  const { element } = transition;
  const perTape = (name: string): string[] =>
    Array.from({ length: tapes }, (_, i) => {
      const isFor = (child: Element): boolean =>
        child.name === name + i || (child.name === name && Number(child.attributes.tape ?? 1) === i + 1);
      const text = element.children.find(isFor)?.text ?? '';
      return text === blank ? '' : text;
    });
  const labels = perTape('read');
  if (element.attributes.block === 'true')
    return { ...transition, labels, writes: labels.map(() => undefined), moves: labels.map(() => 'S') };
  const moves = perTape('move').map((move) => move.trim() || 'R');
  const odd = moves.find((move) => !['L', 'R', 'S'].includes(move));
  if (odd !== undefined) throw errorAt(element, `the move ${quote(odd)} is none of L, R and S.`);
  return { ...transition, labels, writes: perTape('write'), moves };
}

/** Without `wildcards`, `~` is an ordinary symbol and `!a` matches nothing. With several tapes, `!a` is the symbol `!`. */
export function readOf(label: string, wildcards: boolean, tapes: number): Read {
  const blanked = (symbol = ''): string => (symbol === '□' ? '' : symbol);
  if (label === WILDCARD && wildcards) return { symbols: [], negated: true };
  if (label.startsWith('!') && tapes > 1) return { symbols: ['!'], negated: false };
  if (label.startsWith('!')) return { symbols: wildcards ? [blanked([...label][1])] : [], negated: wildcards };
  const [, list, variable] = /^(.*)\}([^}]+|\})$/s.exec(label) ?? [];
  if (variable === undefined) return { symbols: [label], negated: false };
  const symbols = tapes > 1 || !wildcards ? [] : list.split(',').map((symbol) => blanked(symbol.trim()));
  return symbols.includes(WILDCARD) ? { symbols: [], negated: true, variable } : { symbols, negated: false, variable };
}

export const matches = ({ symbols, negated }: Read, symbol: string): boolean => symbols.includes(symbol) !== negated;

/** JFLAP's test for nondeterminism, which goes by the labels' text. */
export function overlapAmong(arrows: readonly Arrow[]): [Arrow, Arrow] | undefined {
  const effectOf = ({ labels, writes, moves, to }: Arrow): string => JSON.stringify([labels, writes, moves, to.name]);
  const distinct = [...new Map(arrows.map((arrow) => [effectOf(arrow), arrow])).values()];
  for (const [i, a] of distinct.entries()) {
    const b = distinct
      .slice(0, i)
      .find(({ labels }) =>
        labels.every((label, tape) => [label, WILDCARD].includes(a.labels[tape]) || label === WILDCARD),
      );
    if (b) return [a, b];
  }
  return undefined;
}
