import { left, right, stay, type MachineBuilder } from '../builder.js';
import { acceptingStates } from '../constructors.js';
import { symbolsOf, type Tm } from '../kinds.js';
import { rulesByState, toTwoWay } from './operand.js';

/** On the first track: nothing is kept in this cell. */
export const NOTHING = '';

/**
 * Runs an operand on a second track, while the first keeps the input that is needed afterwards. The operand can then
 * erase what it likes and wander where it likes. Every cell that it visits holds a pair, never a true blank, so the
 * ends of the used tape can be found again.
 */
export class SecondTrack {
  readonly operand: Tm;
  private readonly cells = new Map<string, string>();
  private readonly tracks = new Map<string, readonly [kept: string, seen: string]>();

  constructor(
    private readonly result: MachineBuilder,
    given: Tm,
  ) {
    this.operand = toTwoWay(given);
    for (const kept of [NOTHING, ...result.alphabet]) {
      for (const seen of symbolsOf(this.operand)) {
        const cell = result.symbol(`[${kept}/${seen}]`);
        this.cells.set(JSON.stringify([kept, seen]), cell);
        this.tracks.set(cell, [kept, seen]);
      }
    }
    this.tracks.set(result.blank, [NOTHING, this.operand.blank]);
  }

  /** The symbol for a cell that keeps `kept`, and shows the operand `seen`. */
  cell(kept: string, seen = this.operand.blank): string {
    return this.cells.get(JSON.stringify([kept, seen])) as string;
  }

  /**
   * From the last cell of the input, now laid out on two tracks: runs the operand and, if it accepts, goes on in
   * `after` with the head at the start of what was kept, and nothing else on the tape.
   */
  run(after: string): string {
    const { result, operand, tracks } = this;
    const { blank } = result;
    const accepting = acceptingStates(operand);
    const rules = rulesByState(operand);
    const isPair = (x: string): boolean => x !== blank && tracks.has(x);

    const first: string = result.state('first', (x) =>
      x === blank ? right(first) : result.alphabet.includes(x) && stay(after),
    );
    const restore = (found: boolean): string =>
      result.state(found ? 'restore' : 'erase', (x) => {
        const [kept] = tracks.get(x) ?? [];
        return x === blank
          ? stay(found ? first : after)
          : isPair(x) && left(restore(found || kept !== NOTHING), kept || blank);
      });
    const toEnd: string = result.state('end', (x) => (x === blank ? left(restore(false)) : isPair(x) && right(toEnd)));

    const within = (q: string): string =>
      result.state([1, 'A', q], (x) => {
        const [kept, seen] = tracks.get(x) ?? [];
        if (kept === undefined || seen === undefined) return undefined;
        if (accepting.includes(q)) return right(toEnd, this.cell(kept, seen));
        return rules(q, seen).map(([, , to, write, move]) => ({ to: within(to), write: this.cell(kept, write), move }));
      });
    const rewind: string = result.state('rewind', (x) =>
      x === blank ? right(within(operand.start)) : isPair(x) && left(rewind),
    );
    return rewind;
  }
}
