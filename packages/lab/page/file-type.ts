/** What sort of text an answer is. Students never have to say, because the text shows it. */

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
    /^[^\S\n]*(?:import\s[^\n>→]*['"{]|export\s+(?:default|const|function)\b|module\.exports\b|(?:for|while)\s*\(.*[;{]|(?:const|let)\s+\w+\s*=)/m,
  ],
  ['.json', /^\s*\{\s*"\w+"\s*:/],
  ['.jff', /^\s*<(?:\?xml|!--|structure)/],
  // The library tells the other simulators' formats apart.
  ['.txt', /\bdelta\s*=|^[^\S\n]*(?:init|table|source code):|^[ "]*@?>[^\s,]+[ "]*[,;\t]|^\S+ \S \S [lr*] halt/m],
  [
    '.machine',
    /^\s*(?:dfa|nfa|pda|tm|mttm|mealy|moore)\b(?!\s*(?:->|→))|^[^\S\n]*finals?\s*:|^[^\S\n]*[^\s:]+\s*(?:->|→)\s*[^\s:]+:\s/im,
  ],
  ['.proof', /^[^\S\n]*(?:word|pump|prefix|suffix)\b[^\n=:]*[=:]/im],
  ['.language', /^\s*(?:\w+\s*=\s*)?\{[^\n]*(?:\s[|:]\s|[∈^#])[^]*\}|^[^\S\n]*(?:alphabet|Σ)\s*[:=][^]*\{[^\n]*\|/],
  ['.grammar', /->|=>|[→⇒⟶➔]|::=|^[^\S\n]*([A-Z]'?)[^\S\n]*(?::=?|=)[^\n]*\1/m],
];

/** `written` is the ending of an answer that is written out as on paper, which only a module can replace. */
export function extensionOf(text: string, written?: string): string {
  const bare = text
    .slice(0, 20_000)
    .replace(/^[^\S\n]*\/\/.*/gm, '')
    .replace(/\n\s*\n/g, '\n');
  const [found] = SIGNS.find(([, sign]) => sign.test(bare)) ?? [bare.trim().includes('\n') ? '.txt' : '.regex'];
  return found === '.ts' ? found : (written ?? found);
}
