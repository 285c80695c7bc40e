/**
 * A one-tape machine for the language of a k-tape one. It is deterministic if the original is.
 *
 * The tapes are interleaved: cell n of tape i lies at n·k + i, so a tape can grow with no shifting, and the symbols
 * add up where k tracks would multiply them. A mark on a symbol shows head i. For each step the machine looks up the
 * k marks, chooses a rule, and goes back to each mark to write and to carry it k cells along.
 */
import { LEFT, STAY, type Limits, type Word } from '@stateproof/kernel';
import { left, MachineBuilder, right, stay, type Behaviour, type Reaction } from '../builder.js';
import { acceptingStates, tm, valid } from '../constructors.js';
import { liveRules, symbolsOf, type Mttm, type Tm } from '../kinds.js';

export function oneTape(given: Mttm, limits?: Limits): Tm {
  const m = valid(given);
  const { tapes: k, ...fields } = m;
  if (k === 1) return tm({ ...fields, rules: m.rules.map((rule) => rule.flat()) });
  const accepting = acceptingStates(m);
  const rules = liveRules(m);
  const symbols = symbolsOf(m);
  const result = new MachineBuilder('The one-tape machine', m.alphabet, m.blank, limits);
  const { blank } = result;

  // No cell in use holds a true blank, so those show where to turn round.
  const plain = new Map(symbols.map((x) => [x, result.symbol(`[${x}]`)]));
  const marked = Array.from({ length: k }, (_, i) => new Map(symbols.map((x) => [x, result.symbol(`[${x}]${i + 1}`)])));
  const [unmarked, ...under] = [plain, ...marked].map((cells) => new Map(Array.from(cells, ([x, cell]) => [cell, x])));
  const end = result.symbol('⊢');
  unmarked.set(blank, m.blank);

  const seek = (key: (string | number)[], tape: number, found: (symbol: string) => ReturnType<Behaviour>): string => {
    const atMark: Behaviour = (x) => under[tape].has(x) && (found(under[tape].get(x) as string) || []);
    const forward = result.sweep([...key, 'right'], right, atMark);
    return result.sweep([...key, 'left'], left, (x) => (x === blank ? right(forward) : atMark(x)));
  };

  /** In state q, with the symbols under the first few heads already read. */
  const read = (q: string, seen: Word, candidates = [...rules.keys()].filter((r) => rules[r][0] === q)): string =>
    seek(['read', q, ...seen], seen.length, (x) => {
      const fitting = candidates.filter((r) => rules[r][1][seen.length] === x);
      if (seen.length === k - 1) return fitting.map((r) => stay(write(r, 0)));
      return fitting.length > 0 && stay(read(q, [...seen, x], fitting));
    });
  const enter = (q: string): string => (accepting.includes(q) ? result.accept : read(q, []));

  /** Carrying out rule r, on the tapes from `tape` on. */
  function write(r: number, tape: number): string {
    const [, before, to, after, moves] = rules[r];
    if (tape === k) return enter(to);
    if (moves[tape] === STAY && before[tape] === after[tape]) return write(r, tape + 1);
    const carry = (move: typeof left, cells: number): string =>
      result.state(['rule', r, tape + 1, move === left ? 'L' : 'R', cells], (x) => {
        if (cells > 1) return move(carry(move, cells - 1), x === blank ? plain.get(m.blank) : x);
        if (x === end) return m.leftEnd === 'stay' && move === left && right(carry(right, k));
        return unmarked.has(x) && stay(write(r, tape + 1), marked[tape].get(unmarked.get(x) as string));
      });
    const move = moves[tape] === LEFT ? left : right;
    return seek(['rule', r, tape + 1], tape, () =>
      moves[tape] === STAY
        ? stay(write(r, tape + 1), marked[tape].get(after[tape]))
        : move(carry(move, k), plain.get(after[tape])),
    );
  }

  // Setting up: take the input symbols from the left one by one, and lay out a group of k cells for each on the right.
  const group = (x: string, isFirst: boolean): string[] => [
    ...(isFirst && m.leftEnd !== 'extend' ? marked.map(() => end) : []),
    ...marked.map((cells, i) => (isFirst ? cells : plain).get(i === 0 ? x : m.blank) as string),
  ];
  const lay = (x: string, isFirst: boolean, i: number): Reaction => {
    const cells = group(x, isFirst);
    return i === cells.length - 1
      ? left(toInput, cells[i])
      : right(
          result.state(['lay', x, Number(isFirst), i + 1], (y) => y === blank && lay(x, isFirst, i + 1)),
          cells[i],
        );
  };
  const fetch = (x: string, isFirst: boolean): Reaction =>
    right(
      result.sweep(['carry', x, Number(isFirst)], right, (y) => y === blank && lay(x, isFirst, 0)),
      blank,
    );
  const nextSymbol = result.state('next', (x) =>
    m.alphabet.includes(x) ? fetch(x, false) : x !== blank && stay(enter(m.start)),
  );
  const toInput: string = result.sweep('back', left, (x) => x === blank && right(nextSymbol));
  return result.build(result.state('start', (x) => (x === blank || m.alphabet.includes(x)) && fetch(x, true)));
}
