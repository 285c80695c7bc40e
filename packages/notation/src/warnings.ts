/** What is legal, but seldom meant. */
import { scopeOf, type Scope, type SetLanguage } from './language.js';
import { Printer } from './text/print.js';
import { atomsOf, nodesOf, setsOf, variablesOf, type Builder, type Condition } from './tree.js';

const printer = new Printer();

export function warnings(x: SetLanguage): string[] {
  const scope = scopeOf(x);
  return setsOf(scope.tree).flatMap((set) =>
    set.type === 'builder' ? [...aboutVariables(set, scope), ...aboutComparisons(set), ...aboutSharedBounds(set)] : [],
  );
}

function aboutVariables({ pattern, conditions, variables }: Builder, scope: Scope): string[] {
  return [...variables].flatMap(([name, role]) => {
    const atoms = conditions.flatMap(atomsOf).filter((atom) => variablesOf(atom).includes(name));
    const claims = atoms.filter((atom) => atom.type !== 'in' || atom.isNegated || atom.base.length > 1);
    const isDenied =
      claims.length > 0 && claims.every((atom) => (atom.type === 'compare' ? atom.sign === '≠' : atom.isNegated));
    const isLoose = role === 'number' && atoms.length === 1 && atoms[0].type === 'compare' && atoms[0].sign !== '=';
    if (!variablesOf(pattern).includes(name) && (isDenied || isLoose))
      return `${name} is not in the pattern, so its conditions need hold for some ${name} only, and not for all.`;
    const isTied = atoms.some(
      (atom) => (atom.type === 'in' || (atom.type === 'match' && atom.link === '=')) && !atom.isNegated,
    );
    return role === 'word' && !isTied && scope.isAlphabetInferred
      ? `${name} ranges over the symbols in the text, {${scope.symbols.join(', ')}}. If there are others, give the alphabet.`
      : [];
  });
}

function aboutComparisons({ conditions }: Builder): string[] {
  return conditions.flatMap(atomsOf).flatMap((atom) => {
    if (atom.type !== 'compare') return [];
    const { left, sign, right } = atom;
    if (sign !== '=' && nodesOf(atom).some((node) => node.type === 'operation' && node.operator === '/'))
      return `${printer.condition(atom)} fails wherever its quotient is not exact. Multiply both sides instead.`;
    const isRemainder = right.type === 'operation' && right.operator === 'mod' && right.left.type === 'number';
    return isRemainder && left.type === 'number' && (sign === '=' || sign === '≠')
      ? `In ${printer.condition(atom)}, only the right side is a remainder. For a congruence, write ≡.`
      : [];
  });
}

/** "0 < n, m < 3" often means both bounds for both. */
function aboutSharedBounds({ conditions }: Builder): string[] {
  const bounded = (c: Condition | undefined, side: 'left' | 'right'): string | undefined => {
    if (c?.type !== 'compare' || (c.sign !== '<' && c.sign !== '≤')) return undefined;
    const [own, other] = side === 'left' ? [c.left, c.right] : [c.right, c.left];
    return own.type === 'number' && other.type === 'constant' ? own.name : undefined;
  };
  return conditions.flatMap((c, i) => {
    const [first, second] = [bounded(c, 'right'), bounded(conditions[i + 1], 'left')];
    return first && second && first !== second
      ? `The lower bound is for ${first} alone, and the upper bound for ${second} alone. If both are for both, write each twice.`
      : [];
  });
}
