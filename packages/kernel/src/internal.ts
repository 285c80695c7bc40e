/** For our own packages. These names are not promised, and may change in any release. */
export { Budget } from './toolkit/budget.js';
export * from './toolkit/patterns.js';
export * from './toolkit/places.js';
export * from './toolkit/signs.js';
export {
  handedInText,
  STATUS_LABELS,
  statusText,
  type LabelledStatus,
  type StatusLabel,
} from './toolkit/status-labels.js';
export { messageOf } from './toolkit/thrown.js';
