import { isValue, type Value } from '@stateproof/kernel';

const code = (data: unknown): string => {
  if (Array.isArray(data)) return `[${data.map(code).join(', ')}]`;
  if (typeof data === 'string') return `'${JSON.stringify(data).slice(1, -1).replace(/'/g, "\\'")}'`;
  return (
    JSON.stringify(data, (_, x: unknown) =>
      x instanceof Set || x instanceof Map ? [...x] : typeof x === 'bigint' ? String(x) : x,
    ) ?? String(data)
  );
};

/** @internal The call that makes `x`, for pasting into a test. */
export function printValue({ kind, ...fields }: Value): string {
  const lines = Object.entries(fields).map(([field, data]) => `${field}: ${code(data)}`);
  const [short, long] = [false, true].map((isLong) => lines.filter((line) => /^(rules|steps):/.test(line) === isLong));
  return long.length === 0
    ? `${kind}({ ${short.join(', ')} })`
    : `${kind}({\n  ${short.join(', ')},\n  ${long.join()},\n})`;
}

/** Operands, and perhaps a parameter. */
export const printInputs = (inputs: readonly unknown[]): string =>
  inputs
    .map((x) => (isValue(x) ? printValue(x) : `with the parameter ${code(x)}`))
    .join('\n')
    .replace(/^/gm, '  ');

/** Equal answers print alike. The order of a list counts, but not that of a set, a map or an object's fields. */
export function printAnswer(answer: unknown, depth = 0): string {
  const inner = (part: unknown): string => printAnswer(part, depth + 1);
  if (typeof answer !== 'object' || answer === null)
    return typeof answer === 'string' ? JSON.stringify(answer) : String(answer);
  if (depth > 20) return '…';
  if (Array.isArray(answer)) return `[${answer.map(inner).join(', ')}]`;
  const entries =
    answer instanceof Set
      ? [...answer].map(inner)
      : [...(answer instanceof Map ? answer : Object.entries(answer))].map(
          ([key, part]) => `${String(key)}: ${inner(part)}`,
        );
  return `{${entries.sort().join(', ')}}`;
}
