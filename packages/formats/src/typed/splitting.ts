/** Cuts text that has no spaces into known pieces: the symbols of an alphabet, and a grammar's names. */

/** Up to two ways to write `run` as a row of `pieces`. The one with the longest first piece comes first. */
export function splittings(run: string, pieces: Iterable<string>): string[][] {
  const fitting = [...new Set(pieces)].filter((piece) => piece !== '' && run.includes(piece));
  fitting.sort((a, b) => b.length - a.length);
  // ways[i] holds the ways to write run[i…], each as a linked list.
  interface Way {
    readonly piece: string;
    readonly rest?: Way;
  }
  const ways: (Way | undefined)[][] = [];
  ways[run.length] = [undefined];
  for (let i = run.length - 1; i >= 0; i--) {
    ways[i] = fitting
      .filter((piece) => run.startsWith(piece, i))
      .flatMap((piece) => ways[i + piece.length].map((rest) => ({ piece, rest })))
      .slice(0, 2);
  }
  return ways[0].map((first) => {
    const row: string[] = [];
    for (let way = first; way; way = way.rest) row.push(way.piece);
    return row;
  });
}

export const canSpell = (run: string, pieces: Iterable<string>): boolean => splittings(run, pieces).length > 0;
