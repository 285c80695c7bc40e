/** For our own packages. These names are not promised, and may change in any release. */
export { drawnAs } from './diagram-of.js';
export type { Picture } from './page-data.js';
