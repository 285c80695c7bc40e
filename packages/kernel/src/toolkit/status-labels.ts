/** What each status is called. It always has a sign and a word, so that no verdict rests on colour. */

export interface StatusLabel {
  readonly sign: string;
  readonly name: string;
  readonly mood: 'good' | 'bad' | 'calm';
  /** The sign and the name once the work is handed in, where they differ. */
  readonly handedIn?: string;
}

const labels = {
  proved: { sign: '✓', name: 'Proved', mood: 'good' },
  passed: { sign: '✓', name: 'Passed', mood: 'good' },
  refuted: { sign: '✗', name: 'Wrong', mood: 'bad' },
  invalid: { sign: '✗', name: 'Invalid', mood: 'bad' },
  missing: { sign: '○', name: 'Not started', mood: 'calm', handedIn: '– Missing' },
  undecided: { sign: '?', name: 'Undecided', mood: 'calm', handedIn: '? To be marked by a person' },
  // Only an answer that is still being worked on has one of these.
  read: { sign: '●', name: 'Ready', mood: 'calm' },
  unchecked: { sign: '…', name: 'Not checked', mood: 'calm' },
} as const;

export type LabelledStatus = keyof typeof labels;

/** In the order in which a report lists them. */
export const STATUS_LABELS: Readonly<Record<LabelledStatus, StatusLabel>> = labels;

/** As a student who is at work sees it: "✓ Proved". */
export function statusText(status: LabelledStatus): string {
  const { sign, name } = STATUS_LABELS[status];
  return `${sign} ${name}`;
}

/** As a report on a hand-in has it. */
export const handedInText = (status: LabelledStatus): string => STATUS_LABELS[status].handedIn ?? statusText(status);
