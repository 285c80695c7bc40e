/** A message that mentions an option is kept in parts, because the library, the command and the grader each name it their own way. */

export interface Mention {
  readonly option: string;
  readonly value?: string;
}

export type Phrase = readonly (string | Mention)[];

/** @internal */
export const option = (name: string, value?: string): Phrase => [
  { option: name, ...(value !== undefined && { value }) },
];

/** @internal A template whose parts may be phrases: say`Raise ${option('maxSteps')}.` */
export const say = (texts: TemplateStringsArray, ...parts: readonly (string | number | Phrase)[]): Phrase =>
  texts.flatMap((text, i) => [text, ...(typeof parts[i] === 'object' ? parts[i] : [String(parts[i] ?? '')])]);

const asInCode = ({ option: name, value }: Mention): string => (value === undefined ? name : `${name}: '${value}'`);

/** @internal The sentence. By default, options are named as they are in the library. */
export function worded(phrase: Phrase | string, name: (mention: Mention) => string | undefined = asInCode): string {
  if (typeof phrase === 'string') return phrase;
  return phrase.map((part) => (typeof part === 'string' ? part : (name(part) ?? asInCode(part)))).join('');
}
