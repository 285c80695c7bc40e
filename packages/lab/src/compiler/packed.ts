/** The compiler as a page holds it: the bundle of compile.ts, gzipped, in base 64. */
import { gunzipSync, strFromU8, strToU8 } from 'fflate';
import { ModuleError } from '@stateproof/exercise/internal';
import { functionOf } from './function-of.js';

export interface Compiled {
  /** CommonJS. */
  readonly code: string;
  /** The line of the source that became this place in the code. All count from 1. */
  readonly lineAt: (line: number, column: number) => number | undefined;
}

export interface SyntaxFault {
  readonly reason: string;
  readonly line: number;
  readonly column: number;
}

type Bundled = (source: string, name: string) => Compiled | SyntaxFault;

/** Throws a `ModuleError` for a syntax error. */
export type Compile = (source: string, name: string) => Compiled;

/** Unpacking takes a good part of a second, so it waits until a module is first compiled. */
export function compilerIn(packed: string): Compile {
  let compile: Bundled | undefined;
  return (source, name) => {
    compile ??= unpack(packed);
    const result = compile(source, name);
    if ('reason' in result) throw new ModuleError(name, result.reason, result);
    return result;
  };
}

function unpack(packed: string): Bundled {
  const script = strFromU8(gunzipSync(strToU8(atob(packed), true)));
  const module = { exports: {} as { compile: Bundled } };
  functionOf(['module'], script)(module);
  return module.exports.compile;
}
