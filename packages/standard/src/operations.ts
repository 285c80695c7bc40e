/** The standard registry's operations, as plain functions. */
import { standard } from './standard.js';

export const { accepts, apply, convert, fromJSON, toJSON, trace } = standard;

export const { dfa, nfa, regex } = standard;

export const { complement, concat, difference, intersect, reverse, star, union } = standard;

export const { complete, determinize, minimize, removeEpsilon, renameStates, simplify, toNfa, toRegex, trim } =
  standard;

export const { compare, countWords, explain, isEmpty, isFinite, isSubset, printRegex, sampleWords, warnings, words } =
  standard;

export const { bothDerive, sameResult, testEquivalence, testWords } = standard;
