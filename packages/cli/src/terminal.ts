interface Stream {
  readonly isTTY?: boolean;
  write(text: string): unknown;
}

/** The parts of `process` that the command writes to. */
export interface Streams {
  readonly stdout: Stream;
  readonly stderr: Stream;
  readonly env: Readonly<Record<string, string | undefined>>;
}

const BAR = 30;
const COLOURS = { red: 31, green: 32, yellow: 33 };
export type Colour = keyof typeof COLOURS;

/** Text whose first part may have a colour. */
export type Line = string | readonly [colour: Colour, coloured: string, rest?: string];

/** Writes lines. Control characters in users' names are shown as escapes, so that no file can steer the terminal. */
export class Terminal {
  constructor(private readonly streams: Streams) {}

  /** A bar on standard error, if that is a terminal. It is wiped when all is done. */
  progress(done: number, total: number): void {
    const { stderr, env } = this.streams;
    const filled = Math.floor((BAR * done) / total);
    if (!stderr.isTTY || env.TERM === 'dumb') return;
    stderr.write(done === total ? '\r\x1b[K' : `\r${'█'.repeat(filled)}${'░'.repeat(BAR - filled)} ${done} / ${total}`);
  }

  print(lines: readonly Line[], to: 'stdout' | 'stderr' = 'stdout'): void {
    const { env, [to]: stream } = this.streams;
    const colours = stream.isTTY && !env.NO_COLOR && env.TERM !== 'dumb';
    const render = (line: Line): string => {
      if (typeof line === 'string') return visible(line);
      const [colour, coloured, rest = ''] = line;
      return (colours ? `\x1b[${COLOURS[colour]}m${visible(coloured)}\x1b[0m` : visible(coloured)) + visible(rest);
    };
    if (lines.length > 0) stream.write(`${lines.map(render).join('\n')}\n`);
  }
}

const visible = (text: string): string =>
  text.replace(/[^\P{Cc}\n\t]/gu, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`);

export const indented = (text: string, spaces: number): string => text.replace(/^/gm, ' '.repeat(spaces));

/** Rows with their columns lined up. A row may be shorter than the first. */
export function columns(rows: readonly (readonly string[])[]): string[] {
  const widths = (rows[0] ?? []).map((_, i) =>
    rows.reduce((most, row) => Math.max(most, Math.min(row.at(i)?.length ?? 0, 60)), 0),
  );
  return rows.map((row) =>
    row
      .map((cell, i) => cell.padEnd(widths[i]))
      .join('  ')
      .trimEnd(),
  );
}
