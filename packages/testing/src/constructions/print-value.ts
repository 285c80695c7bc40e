import type { Value } from '@stateproof/kernel';

const code = (data: unknown): string => {
  if (Array.isArray(data)) return `[${data.map(code).join(', ')}]`;
  if (typeof data === 'string') return `'${JSON.stringify(data).slice(1, -1).replace(/'/g, "\\'")}'`;
  return JSON.stringify(data);
};

/** The call that makes `x`, for pasting into a test. */
export function printValue({ kind, ...fields }: Value): string {
  const lines = Object.entries(fields).map(([field, data]) => `${field}: ${code(data)}`);
  const [short, long] = [false, true].map((isLong) => lines.filter((line) => /^(rules|steps):/.test(line) === isLong));
  return long.length === 0
    ? `${kind}({ ${short.join(', ')} })`
    : `${kind}({\n  ${short.join(', ')},\n  ${long.join()},\n})`;
}

export const printInputs = (inputs: readonly Value[]): string => inputs.map(printValue).join('\n').replace(/^/gm, '  ');
