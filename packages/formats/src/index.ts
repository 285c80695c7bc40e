export { openFile, printFile } from './files.js';
export type { FileOptions, Reading, Rival } from './format.js';
