/** For our own packages. These names are not promised, and may change in any release. */
export { Budget } from './toolkit/budget.js';
export * from './toolkit/patterns.js';
export * from './toolkit/places.js';
export * from './toolkit/signs.js';
