export { decodeText } from '@stateproof/jflap';
export { formatOf, isModule, whatIsRead } from './choose-format.js';
export { extensionFor, LARGEST_FILE, openFile, printFile } from './files.js';
export { fileFormats, type FileFormat, type FileOptions, type Reading, type Rival } from './format.js';
export { withinLimits } from './json.js';
export { formatsOf, formatsPlugin, type FormatsPlugin } from './plugin.js';
export { Sheet } from './written/sheet.js';
export type { Spelling } from './written/spelling.js';
