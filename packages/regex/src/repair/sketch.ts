/** An expression that may have holes, and the edits of one. Each part knows where it stands in the student's text. */
import { printTree } from '../print.js';
import { foldTree, node, type RegexNode } from '../tree.js';

export interface Span {
  readonly from: number;
  readonly to: number;
}

export interface Sketch extends Span {
  readonly type: 'leaf' | 'hole' | 'union' | 'concat' | 'star';
  readonly parts: readonly Sketch[];
  readonly leaf?: RegexNode;
  /** Equal for sketches that are written alike. */
  readonly key: string;
  readonly holes: number;
  /** How many of the student's symbols and stars it has. */
  readonly size: number;
}

export interface Edit {
  readonly result: Sketch;
  readonly at: Span;
}

const spanOf = (parts: readonly Span[]): Span => ({ from: parts[0].from, to: parts[parts.length - 1].to });

const leaf = (own: RegexNode, { from, to }: Span): Sketch => ({
  type: 'leaf',
  parts: [],
  leaf: own,
  key: printTree(own),
  holes: 0,
  size: 1,
  from,
  to,
});
const hole = ({ from, to }: Span): Sketch => ({ type: 'hole', parts: [], key: '?', holes: 1, size: 0, from, to });

function star(inner: Sketch, to = inner.to): Sketch {
  return {
    type: 'star',
    parts: [inner],
    key: `(${inner.key})*`,
    holes: inner.holes,
    size: inner.size + 1,
    from: inner.from,
    to,
  };
}

function join(type: 'union' | 'concat', given: readonly Sketch[]): Sketch {
  if (given.length === 1) return given[0];
  const parts: Sketch[] = [];
  for (const part of given) parts.push(...(part.type === type ? part.parts : [part]));
  let key = '';
  let holes = 0;
  let size = 0;
  for (const part of parts) {
    key = key + part.key + (type === 'union' ? '|' : '');
    holes = holes + part.holes;
    size = size + part.size;
  }
  return { type, parts, key: `(${key})`, holes, size, ...spanOf(parts) };
}

/** `source` is the tree as it is printed, which has the leaves and the stars in the order in which they are folded. */
export function sketchOf(tree: RegexNode, source: string): Sketch {
  let at = 0;
  const next = (text: string): Span => {
    const from = source.indexOf(text, at);
    at = from + text.length;
    return { from, to: at };
  };
  const found = (own: RegexNode): Sketch => leaf(own, next(printTree(own)));
  return foldTree<Sketch>(tree, {
    empty: () => found(node.empty()),
    epsilon: () => found(node.epsilon()),
    symbol: (symbol) => found(node.symbol(symbol)),
    union: (left, right) => join('union', [left, right]),
    concat: (left, right) => join('concat', [left, right]),
    star: (inner) => star(inner, next('*').to),
  });
}

/** The holes are filled from left to right, and `fillings` is used up. */
export function filled({ type, parts, leaf: own }: Sketch, fillings: RegexNode[]): RegexNode {
  if (type === 'leaf' || type === 'hole') return own ?? (fillings.shift() as RegexNode);
  const trees = parts.map((part) => filled(part, fillings));
  return type === 'star' ? node.star(trees[0]) : trees.reduce((left, right) => node[type](left, right));
}

/** `change` applied to each subexpression in turn. Neighbours in a concatenation or a union count as one too. */
function* atEachPart(x: Sketch, change: (part: Sketch) => Iterable<Edit>): Generator<Edit> {
  const { type, parts } = x;
  const around = (from: number, count: number, result: Sketch): Sketch =>
    type === 'star' ? star(result, x.to) : join(type as 'union' | 'concat', parts.toSpliced(from, count, result));
  for (const [i, part] of parts.entries())
    for (const { result, at } of atEachPart(part, change)) yield { result: around(i, 1, result), at };
  for (let count = 2; count < parts.length; count++) {
    for (let i = 0; i + count <= parts.length; i++)
      for (const { result, at } of change(join(type as 'union' | 'concat', parts.slice(i, i + count))))
        yield { result: around(i, count, result), at };
  }
  yield* change(x);
}

const addStar = (part: Sketch): Edit[] =>
  part.type === 'star' || part.size === 0 ? [] : [{ result: star(part), at: part }];
const dropStar = (part: Sketch): Edit[] => (part.type === 'star' ? [{ result: part.parts[0], at: part }] : []);
const factorsOf = (x: Sketch): readonly Sketch[] => (x.type === 'concat' ? x.parts : [x]);

/** a(b|c)d becomes ab|cd, and the other way round. */
function* moveBrackets(x: Sketch): Generator<Edit> {
  const { type, parts } = x;
  for (const [i, part] of type === 'concat' ? parts.entries() : []) {
    if (part.type !== 'union') continue;
    const first = [...parts.slice(0, i), part.parts[0]];
    const last = [part.parts[part.parts.length - 1], ...parts.slice(i + 1)];
    yield { result: join('union', [join('concat', first), ...part.parts.slice(1, -1), join('concat', last)]), at: x };
  }
  if (type !== 'union') return;
  const first = factorsOf(parts[0]);
  const last = factorsOf(parts[parts.length - 1]);
  for (let i = 0; i < first.length; i++) {
    for (let j = 1; j <= last.length; j++) {
      const inner = join('union', [
        join('concat', first.slice(i)),
        ...parts.slice(1, -1),
        join('concat', last.slice(0, j)),
      ]);
      yield { result: join('concat', [...first.slice(0, i), inner, ...last.slice(j)]), at: x };
    }
  }
}

function* drop(x: Sketch): Generator<Edit> {
  for (const [i, part] of x.parts.entries())
    if (x.type !== 'star' && part.holes === 0)
      yield { result: join(x.type as 'union' | 'concat', x.parts.toSpliced(i, 1)), at: part };
}

function* addHole(x: Sketch): Generator<Edit> {
  if (x.size === 0) return;
  const [before, after] = [
    { from: x.from, to: x.from },
    { from: x.to, to: x.to },
  ].map(hole);
  if (x.holes === 0) yield { result: hole(x), at: x };
  if (x.type !== 'union') yield { result: join('union', [x, after]), at: x };
  if (x.type !== 'concat')
    yield* [
      [x, after],
      [before, x],
    ].map((parts) => ({ result: join('concat', parts), at: x }));
}

/** Those that leave no hole come first. */
export function* editsOf(x: Sketch): Generator<Edit> {
  for (const change of [addStar, dropStar, moveBrackets, drop]) yield* atEachPart(x, change);
  // A star is moved to a part that overlaps the one that had it, or lies next to that.
  for (const dropped of atEachPart(x, dropStar)) {
    const isNear = ({ from, to }: Span): boolean => from <= dropped.at.to + 2 && dropped.at.from <= to + 2;
    for (const { result, at } of atEachPart(dropped.result, (part) => (isNear(part) ? addStar(part) : [])))
      yield { result, at: { from: Math.min(at.from, dropped.at.from), to: Math.max(at.to, dropped.at.to) } };
  }
  yield* atEachPart(x, addHole);
}
