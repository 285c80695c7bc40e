/**
 * Union, intersection, concatenation and star of recognizers.
 *
 * Where there is a choice the result guesses, so an operand that loops on one branch cannot keep another from
 * accepting. There are finitely many guesses, so if the operands always halt, every branch does.
 */
import { alphabetOf, type Limits } from '@stateproof/kernel';
import { left, MachineBuilder, right, stay, type Reaction } from '../builder.js';
import type { Tm } from '../kinds.js';
import { include } from './operand.js';
import { NOTHING, SecondTrack } from './second-track.js';

/** Guess which machine to run. */
export function union(a: Tm, b: Tm, limits?: Limits): Tm {
  const result = new MachineBuilder('The union', alphabetOf(a, b), a.blank, limits);
  const choices = [include(result, a, 1, 'A'), include(result, b, 2, 'B')];
  return result.build(result.state('start', (x) => isInput(result, x) && choices.map((start) => stay(start))));
}

/** Run A on a copy of the input, and then B. Deterministic operands give a deterministic result. */
export function intersect(a: Tm, b: Tm, limits?: Limits): Tm {
  const result = new MachineBuilder('The intersection', alphabetOf(a, b), a.blank, limits);
  const track = new SecondTrack(result, a);
  const runBoth = track.run(include(result, b, 2, 'B'));
  const copy: string = result.state('copy', (x) =>
    x === result.blank ? left(runBoth) : a.alphabet.includes(x) && right(copy, track.cell(x, x)),
  );
  return result.build(copy);
}

/** Guess where A's part of the word ends. Run A on that, and then B on the rest. */
export function concat(a: Tm, b: Tm, limits?: Limits): Tm {
  const result = new MachineBuilder('The concatenation', alphabetOf(a, b), a.blank, limits);
  const track = new SecondTrack(result, a);
  return result.build(split(result, track, track.run(include(result, b, 2, 'B'))));
}

/** Accept ε. Otherwise guess a first piece, which is not empty so that the word gets shorter; run M on it; repeat. */
export function star(m: Tm, limits?: Limits): Tm {
  const result = new MachineBuilder('The star', m.alphabet, m.blank, limits);
  const track = new SecondTrack(result, m);
  const round: string = result.state('round', (x) =>
    x === result.blank ? stay(result.accept) : m.alphabet.includes(x) && right(rest, track.cell(NOTHING, x)),
  );
  const rest = split(result, track, track.run(round));
  return result.build(round);
}

/** Hands a guessed prefix of the input to the operand's track, keeps the rest, and goes on in `next`. */
function split(result: MachineBuilder, track: SecondTrack, next: string): string {
  const keep = (x: string): Reaction => (x === result.blank ? left(next) : right(suffix, track.cell(x)));
  const suffix: string = result.state('suffix', (x) => isInput(result, x) && keep(x));
  const prefix: string = result.state(
    'prefix',
    (x) =>
      isInput(result, x) && [
        keep(x),
        ...(track.operand.alphabet.includes(x) ? [right(prefix, track.cell(NOTHING, x))] : []),
      ],
  );
  return prefix;
}

const isInput = (result: MachineBuilder, x: string): boolean => x === result.blank || result.alphabet.includes(x);
