/**
 * A Turing machine that guesses a derivation backwards. It picks a place on the tape, replaces a right side that it
 * finds there by the rule's left side, closes any gap, and repeats. It accepts when only the start symbol is left.
 */
import { cfg, toCsg, type Csg } from '@stateproof/grammar';
import { BLANK, type Limits, type Word } from '@stateproof/kernel';
import { left, MachineBuilder, right, stay, type Reaction } from '../builder.js';
import type { Tm } from '../kinds.js';
import { fromCfg } from './from-cfg.js';

export function toMachine(given: Csg, limits?: Limits): Tm {
  const g = toCsg(given);
  if (g.rules.every(([head]) => head.length === 1))
    return fromCfg(cfg({ ...g, rules: g.rules.map(([[head], body]) => [head, body]) }), limits);
  const result = new MachineBuilder('The machine of the grammar', g.alphabet, BLANK, limits);
  const { blank } = result;
  const cells = new Map(g.nonterminals.map((name) => [name, result.symbol(name)]));
  const onTape = (symbols: Word): Word => symbols.map((x) => cells.get(x) ?? x);
  const [start] = onTape([g.start]);
  const gap = result.symbol('·');

  // If S is on no right side, S → ε is of use to ε alone. Undoing it anywhere else would make the search endless.
  const isEmptyWordRule = ([head, body]: readonly [Word, Word]): boolean =>
    body.length === 0 && head.length === 1 && head[0] === g.start;
  const isSpecial = !g.rules.some(([, body]) => body.includes(g.start));
  const hasEmptyWord = g.rules.some(isEmptyWordRule);
  const reductions = g.rules
    .filter((rule) => !(isSpecial && isEmptyWordRule(rule)))
    .map(([head, body]) => ({ from: onTape(body), to: onTape(head) }));
  // A reduction may add one cell. One that needs more leaves a symbol there that stands for the rest.
  for (const reduction of reductions) {
    const { from, to } = reduction;
    if (to.length <= from.length + 1) continue;
    const rest = result.symbol('…');
    reduction.to = [...to.slice(0, from.length), rest];
    reductions.push({ from: [rest], to: to.slice(from.length) });
  }

  const insert = (carried: string, x: string): Reaction =>
    x === blank
      ? left(tidy, carried)
      : right(
          result.state(['insert', x], (y) => insert(x, y)),
          carried,
        );
  /** Reduction r, on the symbol x that should be the i-th of its right side. */
  const reduce = (r: number, i: number, x: string): Reaction[] => {
    const { from, to } = reductions[r];
    if (i === from.length) return [to.length > i ? insert(to[i], x) : left(tidy)];
    return x === from[i]
      ? [
          right(
            result.state(['undo', r, i + 1], (y) => reduce(r, i + 1, y)),
            to[i] ?? gap,
          ),
        ]
      : [];
  };
  const choose = (x: string): Reaction[] => [
    ...(x === blank ? [] : [right(pick)]),
    ...reductions.flatMap((_, r) => reduce(r, 0, x)),
  ];
  const pick: string = result.state('pick', choose);

  // On the way back to the left end, each gap is closed by pulling all that follows it one cell to the left.
  const tidy: string = result.sweep('tidy', left, (x) => (x === blank ? right(first) : x === gap && right(pull)));
  const pull: string = result.state('pull', (x) =>
    left(
      result.state(['drop', x], (y) => y === gap && (x === blank ? left(tidy, blank) : right(over, x))),
      x === blank ? x : gap,
    ),
  );
  const over: string = result.state('over', (x) => x === gap && right(pull));

  const isAlone = result.state('alone', (x) => x === blank && stay(result.accept));
  const first: string = result.state('first', (x) =>
    x === blank && hasEmptyWord ? stay(result.accept) : [...(x === start ? [right(isAlone)] : []), ...choose(x)],
  );
  return result.build(first);
}
