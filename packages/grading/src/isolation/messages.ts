/** What passes between the grader and a student's process: one JSON value a line. */
import type { Sort } from '@stateproof/exercise';

export interface Restrictions {
  readonly forbid?: readonly string[];
  readonly allow?: readonly string[];
}

/** What the problem's sort takes and, if that is an operation, its name. */
export interface Expected {
  readonly takes: Sort['takes'];
  readonly operation?: string;
  /** The problem's symbols, which a construction gets in place of its own. */
  readonly alphabet?: readonly string[];
}

export interface Request {
  /** Sent once: the module to run, and what it should export. */
  readonly load?: Restrictions & Expected & { readonly path: string; readonly name: string };
  /** Operands for the transformer or observer, and perhaps a parameter. */
  readonly inputs?: readonly unknown[];
}

export interface Reply {
  readonly result?: unknown;
  readonly error?: string;
  /** The forbidden operation that was used. */
  readonly forbidden?: string;
}

/** An observer's answer may be a set, a map or a big integer, which JSON lacks. */
export const encode = (message: Request | Reply): string =>
  `${JSON.stringify(message, (_, x: unknown) => (x instanceof Set ? { $set: [...x] } : x instanceof Map ? { $map: [...x] } : typeof x === 'bigint' ? { $bigint: String(x) } : x))}\n`;

export const decode = (line: string): unknown =>
  JSON.parse(line, (_, x: { $set?: []; $map?: []; $bigint?: string } | null) =>
    x?.$set ? new Set(x.$set) : x?.$map ? new Map(x.$map) : x?.$bigint ? BigInt(x.$bigint.slice(0, 10_000)) : x,
  );
