import type { Entry } from '@stateproof/kernel';
import { EXIT, type Report } from '../report.js';
import { columns } from '../terminal.js';
import type { Workbench } from '../workbench.js';

const HEADINGS: Readonly<Record<Entry['role'], string>> = {
  constructor: 'Kinds',
  simulator: 'Simulators',
  transformer: 'Transformers',
  observer: 'Observers',
  tool: 'For every kind',
  refusal: 'Impossible',
};

export function list(bench: Workbench): Report {
  const entries = bench.registry.list();
  const lines = Object.entries(HEADINGS).flatMap(([role, heading]) => {
    const chosen = entries
      .filter((entry) => entry.role === role)
      .sort((a, b) => Number(a.name > b.name) - Number(a.name < b.name));
    const rows = chosen.map((entry) => [`  ${signature(entry)}`, entry.plugin, entry.summary ?? entry.reason ?? '']);
    return rows.length === 0 ? [] : ['', heading, ...columns(rows)];
  });
  return { exit: EXIT.done, data: { entries }, lines: lines.slice(1) };
}

function signature({ name, from, to }: Entry): string {
  const operands = from.map((kinds) => [kinds].flat().join('|')).join(', ');
  return `${name}${operands && `(${operands})`}${to ? ` → ${to}` : ''}`;
}
