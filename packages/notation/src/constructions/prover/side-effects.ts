/**
 * A warning light for one kind of impurity. It is no part of the argument that a proof is sound.
 *
 * What it guards against. The prover calls a callback on `m.states` for one guess, where a real DFA calls it once for
 * each state. A callback that changes a variable outside itself can tell the difference:
 *
 *   let n = 0;
 *   m.states.map(() => ++n);
 *   return n < 12;
 *
 * On symbols n is always 1. So running the construction twice shows nothing, and neither do tests on small DFAs. This
 * file reads the callback's text, and looks for a change to a name that the callback does not declare.
 *
 * Why nothing better is here. JavaScript gives no way to watch or freeze the variables that a function closes over, and
 * calling the callback more often only moves the 12. No parser would do either, for the change may be in a helper whose
 * text cannot be reached from the callback.
 *
 * Why that is enough. The verdict says that it assumes pure functions, so it is true with or without this check. The
 * check only catches the counter or the list that someone writes without knowing it to be impure. A false alarm costs a
 * proof and no marks, since the construction is then tested. A miss, as through a helper or an alias, gives "proved" only
 * if the moves that the prover saw are those of a right construction. So to cheat, one must first solve the problem.
 */

const STRING = /(["'])(?:(?!\1)[^\\\n]|\\.)*\1/g;
const NAMES = /[\w$]+/g;
/** `let n`, `const [p, q]` or `var { p }`. */
const DECLARATION = /\b(?:let|const|var)\s*(?:[\w$]+|[[{][^=]*?[\]}])/g;

/** A variable, perhaps with fields and indices after it, as in `seen.counts[0]`. It captures the variable. */
const PLACE = /(?<![\w$.])([\w$]+)(?:\.[\w$]+|\[[^[\]]*\])*/.source;
const STEP = /\+\+|--/.source;
/** `=`, `+=`, `||=` and so on, but not `==`, `<=` or `=>`. */
const ASSIGNMENT = /(?:[-+*/%|&^?]{0,2}|<<|>>+)=(?![=>])/.source;
const CHANGING_METHOD = /\.(?:push|pop|shift|unshift|splice|add|set|delete)\(/.source;

/** `++n`, or else a place that is followed by something that changes it. */
const CHANGE = new RegExp(`(?:${STEP})\\s*([\\w$]+)|${PLACE}\\s*(?:${STEP}|${ASSIGNMENT}|${CHANGING_METHOD})`, 'g');

/** A variable from outside that the callback's own text changes, if there is one. */
export function variableChangedBy(callback: (item: unknown) => unknown): string | undefined {
  const source = Function.prototype.toString.call(callback).replace(STRING, '""');
  const declarations = source.match(DECLARATION) ?? [];
  const declared = new Set(declarations.join(' ').match(NAMES));
  const changed = Array.from(source.matchAll(CHANGE), ([, afterStep, place]) => afterStep ?? place);
  return changed.find((name) => !declared.has(name));
}
