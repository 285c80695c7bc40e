export { decodeText } from '@stateproof/jflap';
export { formatOf, isModule, whatIsRead } from './files/choose-format.js';
export { extensionFor, LARGEST_FILE, openFile, printFile } from './files/files.js';
export { fileFormats, type FileFormat, type FileOptions, type Reading, type Rival } from './files/format.js';
export { withinLimits } from './files/json.js';
export { formatsOf, formatsPlugin, type FormatsPlugin } from './plugin.js';
export { Sheet } from './habits/sheet.js';
export type { Spelling } from './habits/spelling.js';
