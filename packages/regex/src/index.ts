export { regexPlugin, type RegexPlugin } from './plugin.js';
export { foldRegex, printRegex, regex, type Regex, type RegexConstructor, type RegexOptions } from './regex.js';
export { accepts, apply } from './simulate.js';
export { concat, reverse, star, union } from './transformers/operators.js';
export { simplify } from './transformers/simplify.js';
export { toNfa } from './transformers/to-nfa.js';
export { toRegex } from './transformers/to-regex.js';
export type { RegexCases } from './tree.js';
export { warnings } from './warnings.js';
