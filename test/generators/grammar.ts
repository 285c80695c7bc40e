import fc from 'fast-check';
import { cfg, csg, rg } from '@stateproof/grammar';

// The last of each are named like another grammar's terminals, or like what a construction invents.
const NAMES = ['S', 'A', 'B', 'S0', 'S1', "S'", 'X', 'T_a', 'R', 'M', 'end', '__proto__', 'c'];
const ALPHABETS = [['a', 'b'], ['a', 'b'], ['a', 'b'], ['a'], ['b', 'c'], ['S', 'ab']];

const symbolSets = (most) =>
  fc.constantFrom(...ALPHABETS).chain((alphabet) => {
    const names = fc.constantFrom(...NAMES.filter((name) => !alphabet.includes(name)));
    return fc
      .uniqueArray(names, { minLength: 1, maxLength: most })
      .map((nonterminals) => ({ nonterminals, alphabet, start: nonterminals[0] }));
  });

const grammars = (construct, most, ruleOf) =>
  symbolSets(most).chain((fields) => {
    const nonterminal = fc.constantFrom(...fields.nonterminals);
    const terminal = fc.constantFrom(...fields.alphabet);
    const symbols = (minLength, maxLength) => fc.array(fc.oneof(nonterminal, terminal), { minLength, maxLength });
    const rule = ruleOf({ nonterminal, terminal, symbols, start: fields.start });
    return fc
      .array(rule, { maxLength: 2 + 3 * fields.nonterminals.length, size: 'max' })
      .map((rules) => construct({ ...fields, rules }));
  });

export const anyCfg = grammars(cfg, 3, ({ nonterminal, symbols }) =>
  fc.tuple(nonterminal, fc.oneof(symbols(0, 2), symbols(0, 3), symbols(0, 6))),
);

export const anyRg = grammars(rg, 3, ({ nonterminal, terminal, start }) =>
  fc.oneof(
    fc.tuple(nonterminal, fc.tuple(terminal, nonterminal)),
    fc.tuple(nonterminal, fc.tuple(terminal)),
    fc.constant([start, []]),
  ),
);

const csgs = (mayShrink) =>
  grammars(csg, 2, ({ nonterminal, symbols }) => {
    const left = fc.oneof(
      fc.tuple(nonterminal),
      fc.tuple(nonterminal, symbols(1, 1), fc.boolean()).map(([n, [x], first]) => (first ? [n, x] : [x, n])),
    );
    return left.chain((side) => fc.tuple(fc.constant(side), symbols(mayShrink ? 0 : side.length, 2)));
  });

export const growingCsg = csgs(false);
export const anyCsg = csgs(true);
