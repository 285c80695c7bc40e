import fc from 'fast-check';
import { concat, regex, star, union } from '@stateproof/regex';
import { inConcat, inStar } from '../oracles/words.js';

/** An expression, beside a predicate that says by the definition what it matches. */
export const expressions = (symbols, maxDepth = 5) =>
  fc.letrec((tie) => {
    const part = tie('any') as fc.Arbitrary<{ r; has }>;
    const symbol = fc
      .constantFrom(...symbols)
      .map((a) => ({ r: regex.symbol(a), has: (w) => w.length === 1 && w[0] === a }));
    const constant = fc.constantFrom(
      { r: regex.epsilon, has: (w) => w.length === 0 },
      { r: regex.empty, has: () => false },
    );
    const joined = fc
      .tuple(part, part)
      .map(([a, b]) => ({ r: concat(a.r, b.r), has: (w) => inConcat(w, a.has, b.has) }));
    const either = fc.tuple(part, part).map(([a, b]) => ({ r: union(a.r, b.r), has: (w) => a.has(w) || b.has(w) }));
    const starred = part.map((a) => ({ r: star(a.r), has: (w) => inStar(w, a.has) }));
    const leaf = fc.oneof(symbol, symbol, symbol, symbol, constant);
    return { any: fc.oneof({ maxDepth, depthSize: 'xlarge' }, leaf, joined, joined, either, starred) };
  }).any;
