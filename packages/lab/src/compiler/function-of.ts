/** Makes a function of compiled code. */

type Made = (...args: unknown[]) => unknown;
type Maker = (...parts: string[]) => Made;

const AsyncFunction = (async () => Promise.resolve()).constructor;

/** How many lines the engine puts before the body. */
export const LINES_BEFORE = 2;

export function functionOf(parameters: readonly string[], body: string, { isAsync = false } = {}): Made {
  const make = (isAsync ? AsyncFunction : Function) as Maker;
  return make(...parameters, body);
}
