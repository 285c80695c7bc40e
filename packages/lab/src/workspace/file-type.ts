/** What sort of text an answer is. Students never have to say, because the text shows it. */
import { ANY_ARROW, ARROWHEAD, EDGE_ARROW, pattern } from '@stateproof/kernel/internal';

export const TYPES = {
  '.machine': 'Machine',
  '.grammar': 'Grammar',
  '.regex': 'Expression',
  '.language': 'Language',
  '.proof': 'Proof',
  '.ts': 'TypeScript',
  '.json': 'JSON',
  '.jff': 'JFLAP',
  '.txt': 'Text',
} as const;

export type Extension = keyof typeof TYPES;

const SIGNS: readonly (readonly [Extension, RegExp])[] = [
  [
    '.ts',
    new RegExp(
      pattern`^[ \t]*(?:import\s(?:(?!${ARROWHEAD}).){0,500}['"{]|export\s+(?:default|const|function)\b|module\.exports\b|(?:for|while)\s*\(.*[;{]|(?:const|let)\s+\w+\s*=)`,
      'mu',
    ),
  ],
  ['.json', /^\s*\{\s*"\w+"\s*:/],
  ['.jff', /^\s*<(?:\?xml|!--|structure)/],
  // The library tells the other simulators' formats apart.
  [
    '.txt',
    /\bdelta\s*=|^[ \t]*(?:init|table|source code):|^[ "]*@?>[^\s,]{1,80}[ "]{0,9}[,;\t]|^\S+ \S \S [lr*] halt/m,
  ],
  [
    '.machine',
    new RegExp(
      pattern`^[ \t]*(?:(?:dfa|nfa|pda|tm|mttm|mealy|moore)\b(?!\s*${ANY_ARROW})|finals?\s*:|[^\s:]{1,80}\s*${EDGE_ARROW}\s*[^\s:]{1,80}:\s)`,
      'imu',
    ),
  ],
  ['.proof', /^[ \t]*(?:word|pump|prefix|suffix)\b[^\n=:]{0,80}[=:]/im],
  [
    '.language',
    /^\s*(?:\w+\s*=\s*)?\{.{0,300}?(?:\s[|:]\s|[∈^#])[^}]{0,1000}\}|^[ \t]*(?:alphabet|Σ)\s*[:=][^]*\{.{0,300}\|/,
  ],
  ['.grammar', new RegExp(pattern`${ANY_ARROW}|^[ \t]*([A-Z]'?)[ \t]*[:=].*\1`, 'mu')],
];

/** `written` is the ending of an answer that is written out as on paper, which only a module can replace. */
export function extensionOf(text: string, written?: string): string {
  const bare = text
    .slice(0, 20_000)
    .replace(/^[ \t]*\/\/.*/gm, '')
    .replace(/\n\s*\n/g, '\n');
  const [found] = SIGNS.find(([, sign]) => sign.test(bare)) ?? [bare.trim().includes('\n') ? '.txt' : '.regex'];
  return found === '.ts' ? found : (written ?? found);
}
