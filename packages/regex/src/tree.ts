/** The syntax tree of an expression: the paper's five forms, and ∅. Subtrees may be shared. */

export type RegexNode = (
  | { readonly type: 'empty' }
  | { readonly type: 'epsilon' }
  | { readonly type: 'symbol'; readonly symbol: string }
  | { readonly type: 'union'; readonly left: RegexNode; readonly right: RegexNode }
  | { readonly type: 'concat'; readonly left: RegexNode; readonly right: RegexNode }
  | { readonly type: 'star'; readonly inner: RegexNode }
) & {
  /** How many symbols, εs, ∅s and stars it has when written out. */
  readonly size: number;
};

/** What to make of each form, given what was made of its parts. */
export interface RegexCases<T> {
  readonly empty: () => T;
  readonly epsilon: () => T;
  readonly symbol: (symbol: string) => T;
  readonly union: (left: T, right: T) => T;
  readonly concat: (left: T, right: T) => T;
  readonly star: (inner: T) => T;
}

export const node: RegexCases<RegexNode> = {
  empty: () => Object.freeze({ type: 'empty', size: 1 }),
  epsilon: () => Object.freeze({ type: 'epsilon', size: 1 }),
  symbol: (symbol) => Object.freeze({ type: 'symbol', symbol, size: 1 }),
  union: (left, right) => Object.freeze({ type: 'union', left, right, size: left.size + right.size }),
  concat: (left, right) => Object.freeze({ type: 'concat', left, right, size: left.size + right.size }),
  star: (inner) => Object.freeze({ type: 'star', inner, size: inner.size + 1 }),
};

/** Structural induction, on a stack of its own so that depth is no problem. */
export function foldTree<T>(root: RegexNode, cases: RegexCases<T>): T {
  const pending: (RegexNode | 'union' | 'concat' | 'star')[] = [root];
  const made: T[] = [];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (typeof next === 'string') {
      const last = made.pop() as T;
      made.push(next === 'star' ? cases.star(last) : cases[next](made.pop() as T, last));
    } else if (next.type === 'union' || next.type === 'concat') pending.push(next.type, next.right, next.left);
    else if (next.type === 'star') pending.push('star', next.inner);
    else made.push(next.type === 'symbol' ? cases.symbol(next.symbol) : cases[next.type]());
  }
  return made[0];
}
