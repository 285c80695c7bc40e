/**
 * Turing machines. Wildcards, variables and blocks are written out: a state of the result is a path through the
 * blocks, with the values of the variables.
 */
import { BLANK, EPSILON_SIGNS, freshName, quote, type Value } from '@stateproof/kernel';
import type { Mttm, Tm } from '@stateproof/turing';
import { errorAt, type Element } from '../xml.js';
import { Blocks } from './blocks.js';
import type { Drawing, DrawnState } from './drawing.js';
import { guessInputs } from './input-symbols.js';
import type { Reader } from './reader.js';
import { matches, overlapAmong, readOf, WILDCARD, type Arrow, type Read } from './turing-labels.js';

export interface TuringFile {
  readonly text: string;
  readonly root: Element;
  readonly drawing: Drawing;
  readonly tapes: number;
  /** How the file writes the blank, besides leaving the label empty. */
  readonly blank: string;
  /** Symbols that the file had before it was written out. */
  readonly mentioned?: readonly string[];
  /** Whether symbols may be longer than one character. */
  readonly longSymbols?: boolean;
}

interface Place {
  readonly path: readonly DrawnState[];
  readonly values: Readonly<Record<string, string>>;
}

type Step = Arrow & { readonly reads: readonly Read[] };

export function readTuring(reader: Reader, file: TuringFile): Value {
  const { drawing, tapes } = file;
  const blocks = new Blocks(file.root, drawing, tapes, file.blank);
  const { wildcards, branches } = modeOf(reader, drawing, blocks);
  const steps = new Map(
    Array.from(blocks.leaving, ([state, arrows]) => [
      state,
      arrows.map((arrow) => stepOf(reader, arrow, wildcards, file)),
    ]),
  );

  const all = [...steps.values()].flat();
  const variables = new Set(all.flatMap(({ reads }) => reads.flatMap(({ variable }) => variable ?? [])));
  const mentioned = all.flatMap(({ reads, writes }) => [
    ...reads.flatMap(({ symbols }) => symbols),
    ...writes.filter((x) => x !== undefined && !variables.has(x)),
  ]);
  const symbols = reader.alphabet([...(mentioned as string[]), ...(file.mentioned ?? [])]);
  const blank = freshName(symbols.includes(BLANK) ? '□' : BLANK, symbols);
  const candidates = ({ symbols: named, negated }: Read): readonly string[] => (negated ? ['', ...symbols] : named);

  const places = new Map<string, Place & { name: string }>();
  const names = new Set(drawing.names);
  const nameOf = ({ path: outer, values }: Place): string => {
    // A final block accepts as it is entered, without running.
    if (outer[0].isFinal) return outer[0].name;
    const path = [...outer];
    while (wildcards) {
      const inner = blocks.entries.get(path[path.length - 1]);
      if (!inner) break;
      path.push(inner);
    }
    const bound = Object.entries(values).sort();
    const key = JSON.stringify([path.map(({ name }) => name), bound]);
    if (!places.has(key)) {
      const base =
        path.map(({ name }) => name).join('/') +
        bound.map(([variable, value]) => ` ${variable}=${value || blank}`).join('');
      const name = path.length === 1 && bound.length === 0 ? base : freshName(base, names);
      names.add(name);
      places.set(key, { path, values, name });
      reader.charge(path.length);
    }
    return places.get(key)?.name as string;
  };
  const start = nameOf({ path: [drawing.start], values: {} });
  // States that cannot be reached are kept, to be warned of.
  if (variables.size === 0) for (const state of drawing.states) nameOf({ path: [state], values: {} });

  const rules: unknown[] = [];
  const onTape = (cells: readonly string[]): unknown =>
    tapes === 1 ? cells[0] || blank : cells.map((cell) => cell || blank);
  for (const { path, values, name } of places.values()) {
    // What is read goes to the innermost state that has a transition for it: a block is left when it is stuck.
    const taken = new Map<string, { depth: number; rank: number }>();
    for (let depth = path.length - 1; depth >= 0; depth--) {
      const rankOf = ({ reads }: Step): number => reads.filter(({ negated }) => negated).length;
      for (const step of (steps.get(path[depth]) ?? []).toSorted((a, b) => rankOf(a) - rankOf(b))) {
        reader.charge(step.reads.reduce((product, read) => product * candidates(read).length, 1));
        const rows = step.reads.reduce<string[][]>(
          (made, read) =>
            made.flatMap((row) =>
              candidates(read)
                .filter((x) => matches(read, x))
                .map((x) => [...row, x]),
            ),
          [[]],
        );
        for (const cells of rows) {
          const rival = taken.get(JSON.stringify(cells));
          if (rival && !(branches && rival.depth === depth && rival.rank === rankOf(step))) continue;
          taken.set(JSON.stringify(cells), { depth, rank: rankOf(step) });
          const [{ variable }] = step.reads;
          const next = variable === undefined ? values : { ...values, [variable]: cells[0] };
          const written = step.writes.map((x, i) =>
            x === undefined ? cells[i] : Object.hasOwn(next, x) ? next[x] : x,
          );
          for (const x of written) if (x !== '' && variables.has(x) && !symbols.includes(x)) symbols.push(x);
          rules.push([
            name,
            onTape(cells),
            nameOf({ path: [...path.slice(0, depth), step.to], values: next }),
            onTape(written),
            tapes === 1 ? step.moves[0] : step.moves,
          ]);
        }
      }
    }
  }

  const { finals } = drawing;
  const used = new Set([...Array.from(places.values(), ({ name }) => name), ...finals]);
  const alphabet = reader.options.alphabet ?? symbols;
  const fields = {
    states: [...names].filter((name) => used.has(name)),
    alphabet,
    tapeAlphabet: symbols.filter((x) => !alphabet.includes(x)),
    start,
    finals,
    accept: finals,
    blank,
    rules,
  };
  const m = reader.build(tapes === 1 ? { kind: 'tm', ...fields } : { kind: 'mttm', tapes, ...fields }, drawing);
  if (reader.options.alphabet) return m;
  const source = { text: file.text, asIntended: reader.options.asIntended };
  const isOpenEnded = all.some(({ reads }) => reads.some(({ negated }) => negated));
  const guess = { among: alphabet, ...guessInputs(m as Tm | Mttm), file: isOpenEnded ? source : undefined };
  return reader.build({ ...m, guess }, drawing);
}

/** Once two top-level transitions overlap, JFLAP 7.1 tries them all, but knows no wildcards, variables or blocks. */
function modeOf(reader: Reader, drawing: Drawing, blocks: Blocks): { wildcards: boolean; branches: boolean } {
  const arrowsOf = (state: DrawnState): Arrow[] => blocks.leaving.get(state) ?? [];
  const [overlap] = drawing.states.flatMap((state) => overlapAmong(arrowsOf(state)) ?? []);
  if (!overlap) return { wildcards: true, branches: false };
  const isSpecial = ({ labels, writes }: Arrow): boolean =>
    [...labels, ...writes].some((label) => label === WILDCARD || /^!|\}./.test(label ?? ''));
  const usesMore = blocks.entries.size > 0 || drawing.states.flatMap(arrowsOf).some(isSpecial);
  const reading = `a machine with overlapping transitions, such as those from ${overlap.from.name}, with no wildcards, variables or blocks`;
  return {
    wildcards: usesMore && reader.intends(overlap.element, reading, 'them to work, the most specific transition first'),
    branches: true,
  };
}

function stepOf(reader: Reader, arrow: Arrow, wildcards: boolean, { tapes, longSymbols }: TuringFile): Step {
  const { element } = arrow;
  const meant = (label: string): string =>
    EPSILON_SIGNS.has(label) && reader.intends(element, `a typed ${quote(label)} as an ordinary symbol`, 'the blank')
      ? ''
      : label;
  const reads = arrow.labels.map((label) => readOf(meant(label), wildcards, tapes));
  const writes = arrow.writes.map((label) =>
    label === undefined || (label === WILDCARD && wildcards) ? undefined : meant(label),
  );
  const long = [...reads.flatMap(({ symbols }) => symbols), ...writes].find((symbol) => [...(symbol ?? '')].length > 1);
  if (long !== undefined && !longSymbols)
    throw errorAt(
      element,
      `${quote(long)} is several characters, but a Turing machine reads and writes one at a time.`,
    );
  return { ...arrow, reads, writes };
}
