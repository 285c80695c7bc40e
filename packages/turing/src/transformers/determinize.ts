/**
 * A deterministic machine for the same language, which halts whenever all the branches of the original do.
 *
 * Its tape lists the configurations of all live branches, as # u q v # u′ q′ v′ #, where the state stands just before
 * the symbol under the head. It sweeps the list again and again, and takes one step in each:
 * - with no rule, the configuration is rubbed out, and once all are gone the machine rejects;
 * - with several, the configuration is copied to the end of the list, marked to take the next choice there.
 * It accepts as soon as any branch does. O((|Q| + |Γ|)²) rules.
 */
import { LEFT, RIGHT, type Limits } from '@stateproof/kernel';
import { left, MachineBuilder, right, stay, type Reaction } from '../builder.js';
import { acceptingStates, valid } from '../constructors.js';
import { symbolsOf, type Tm, type TmRule } from '../kinds.js';
import { isDeterministic } from '../observers/determinism.js';
import { rulesByState, toTwoWay } from './operand.js';

export function determinize(given: Tm, limits?: Limits): Tm {
  if (isDeterministic(given)) return valid(given);
  const m = toTwoWay(given);
  const accepting = acceptingStates(m);
  const rules = rulesByState(m);
  const symbols = symbolsOf(m);
  const result = new MachineBuilder('Determinizing the machine', m.alphabet, m.blank, limits);
  const { blank } = result;
  if (accepting.includes(m.start)) return result.build(result.accept);

  // A blank inside the list is written as a symbol, so that a true blank marks the list's end.
  const cells = new Map(symbols.map((x) => [x, m.alphabet.includes(x) ? x : result.symbol(x === m.blank ? '␣' : x)]));
  const cell = (x: string): string => cells.get(x) as string;
  const symbolIn = new Map(Array.from(cells, ([x, written]) => [written, x]));
  const [wall, rubble, hole] = ['#', '·', '□'].map((name) => result.symbol(name));
  // The token (q, i) is the state q, with its choices from the i-th on still to be taken.
  const tokens = new Map(
    m.states.map((q) => {
      const choices = symbols.reduce((most, x) => Math.max(most, rules(q, x).length), 1);
      return [q, Array.from({ length: choices }, (_, i) => result.symbol(i === 0 ? `<${q}>` : `<${q},${i}>`))];
    }),
  );
  const token = (q: string, i = 0): string => tokens.get(q)?.[i] as string;
  const meaning = new Map([...tokens].flatMap(([q, written]) => written.map((x, i) => [x, [q, i] as const])));

  // Sweeping.
  const visit = (x: string): Reaction | false => meaning.has(x) && right(read(...(meaning.get(x) as [string, number])));
  const rewind = result.sweep('rewind', left, (x) => x === blank && right(findFirst));
  const findFirst: string = result.sweep('first', right, (x) =>
    x === blank ? stay(result.final('reject', false)) : visit(x),
  );
  const findNext: string = result.sweep('next', right, (x) => (x === blank ? left(rewind) : visit(x)));
  const skip = result.sweep('skip', right, (x) => x === wall && right(findNext));

  const read = (q: string, i: number): string =>
    result.state(['read', q, i], (x) => {
      if (x === wall) return insertBlank(x);
      if (!symbolIn.has(x)) return undefined;
      const choices = rules(q, symbolIn.get(x) as string);
      if (i >= choices.length) return left(toRubOut);
      return i === choices.length - 1
        ? take(choices[i])
        : left(result.state(['fork', q, i], () => left(toCopy, token(q, i + 1))));
    });

  // One step, from the symbol under the head: q a becomes p b, or b p; or c q a becomes p c b.
  const take = ([, , p, written, move]: TmRule): Reaction => {
    if (accepting.includes(p)) return stay(result.accept);
    const put = (x: string): string => result.state(['put', x], () => stay(skip, x));
    if (move === RIGHT)
      return left(
        result.state(['pass', written], () => stay(skip, cell(written))),
        token(p),
      );
    if (move !== LEFT) return left(put(token(p)), cell(written));
    const widen = result.state('widen', insertBlank);
    const swap = result.state(['swap', p], (c) =>
      c === wall
        ? right(result.state(['edge', p], () => right(widen, token(p))))
        : symbolIn.has(c) && right(put(c), token(p)),
    );
    return left(
      result.state(['back', p], () => left(swap)),
      cell(written),
    );
  };

  // Making room: push all that follows one cell to the right, as far as the first spare cell.
  const insertBlank = (x: string): Reaction => right(push(x), hole);
  const push = (carried: string): string =>
    result.state(['push', carried], (x) =>
      x === blank || x === rubble ? left(fill, carried) : x !== hole && right(push(x), carried),
    );
  const fill = result.sweep('fill', left, (x) => x === hole && stay(skip, cell(m.blank)));

  // Rubbing out.
  const toRubOut: string = result.sweep('dead', left, (x) => x === wall && right(rubOut));
  const rubOut: string = result.state('rub', (x) => (x === wall ? right(findNext) : right(rubOut, rubble)));

  // Copying, a symbol at a time. Afterwards the original takes the choice before the one that its token shows.
  const toCopy: string = result.sweep('fork', left, (x) => x === wall && right(lift));
  const lift: string = result.state(
    'lift',
    (x) => (x === wall || symbolIn.has(x) || meaning.has(x)) && right(deliver(x), hole),
  );
  const deliver = (x: string): string =>
    result.sweep(['deliver', x], right, (y) => y === blank && left(comeBack(x), x));
  const comeBack = (x: string): string =>
    result.sweep(['return', x], left, (y) => y === hole && (x === wall ? left(resume, x) : right(lift, x)));
  const resume: string = result.sweep('resume', left, (x) => {
    const [q, i] = meaning.get(x) ?? ['', 0];
    const choice = (y: string): TmRule | undefined => rules(q, symbolIn.get(y) ?? '').at(i - 1);
    return i > 0 && right(result.state(['take', q, i - 1], (y) => choice(y) && take(choice(y) as TmRule)));
  });

  // The first configuration: # q₀ w #.
  const open = result.state('open', () => stay(findFirst, wall));
  const back: string = result.sweep('back', left, (x) => x === blank && left(open, token(m.start)));
  return result.build(result.sweep('start', right, (x) => x === blank && left(back, wall)));
}
