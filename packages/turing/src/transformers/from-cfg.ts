/**
 * A Turing machine that guesses a leftmost derivation, with the grammar in Greibach form. Every rule then uses up an
 * input symbol, so every branch halts.
 *
 * The nonterminals still to be expanded are a stack left of the input, with its top at the far left.
 */
import { toGreibach, type ContextFree } from '@stateproof/grammar';
import { BLANK, type Limits, type Word } from '@stateproof/kernel';
import { left, MachineBuilder, right, stay, type Reaction } from '../builder.js';
import type { Tm } from '../kinds.js';

export function fromCfg(given: ContextFree, limits?: Limits): Tm {
  const g = toGreibach(given, limits);
  const result = new MachineBuilder('The machine of the grammar', g.alphabet, BLANK, limits);
  const { blank } = result;
  const cells = new Map(g.nonterminals.map((name) => [name, result.symbol(name)]));
  const used = result.symbol('·');
  const rulesOf = new Map([...cells.values()].map((cell): [string, Word[]] => [cell, []]));
  for (const [name, body] of g.rules) rulesOf.get(cells.get(name) as string)?.push(body);

  const push = (names: Word): Reaction => {
    if (names.length === 0) return right(toInput, blank);
    const rest = names.slice(0, -1);
    const cell = cells.get(names[names.length - 1]);
    return rest.length === 0
      ? right(toInput, cell)
      : left(
          result.state(['push', ...rest], (x) => x === blank && push(rest)),
          cell,
        );
  };
  const expand = (a: string): string =>
    result.state(['expand', a], (top) =>
      rulesOf
        .get(top)
        ?.filter(([first]) => first === a)
        .map((body) => push(body.slice(1))),
    );
  const toTop = (a: string): string => result.sweep(['carry', a], left, (x) => x === blank && right(expand(a)));
  const isStackEmpty: string = result.state('done', (x) =>
    x === blank ? stay(result.accept) : x === used && left(isStackEmpty),
  );
  const toInput: string = result.sweep('next', right, (x) =>
    x === blank ? left(isStackEmpty) : g.alphabet.includes(x) && left(toTop(x), used),
  );

  const begin = result.state('begin', (x) => x === blank && push([g.start]));
  const hasEmptyWord = g.rules.some(([, body]) => body.length === 0);
  return result.build(
    result.state('start', (x) =>
      x === blank ? hasEmptyWord && stay(result.accept) : g.alphabet.includes(x) && left(begin),
    ),
  );
}
