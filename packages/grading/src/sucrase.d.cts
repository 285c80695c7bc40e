import type * as Parser from 'sucrase/dist/types/parser/index.js';
import type * as Sucrase from 'sucrase';

/** The parser is not in Sucrase's public interface, which is why `package.json` asks for one exact version. */
export function sucrase(): typeof Sucrase & typeof Parser;
