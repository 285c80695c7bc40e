/** Cuts a grammar's text into rules: drops comments, and joins continuation lines. */
import type { Fault } from '@stateproof/kernel';

export interface RuleText {
  readonly line: number;
  readonly left: string;
  right: string;
}

const ARROW = /[-–—]{1,2}>|→|⟶|::=|=>|⇒|⟹/;

/** A quote straight after a name is a prime. */
const QUOTED = /(?<![\p{L}\p{N}'’′])['‘](?:\\.|[^'’\\])+['’]|["“](?:\\.|[^"”\\])+["”]|<(?:[^<>\\]*\\.)+[^<>\\]*>/gu;

/** `text` with what is quoted blanked out, so that nothing in there counts as notation. */
export const masked = (text: string): string => text.replace(QUOTED, (quoted) => '\u0001'.repeat(quoted.length));

export function ruleTexts(text: string, faults: Fault[]): RuleText[] {
  const lines = text.split(/\r\n?|\n/).map((line) => (/^\s*(#|\/\/)/.test(line) ? '' : line));
  const leftSides = new Set(lines.map((line) => line.split(ARROW)[0].trim()));
  const rules: RuleText[] = [];
  lines.forEach((whole, index) => {
    for (const part of separated(withoutComment(whole, leftSides))) {
      const arrow = ARROW.exec(masked(part));
      const last = rules.at(-1);
      const fault = (message: string): number =>
        faults.push({ field: `line ${index + 1}`, message: `${part.slice(0, 80)}: ${message}` });
      if (!arrow) {
        if (last && (/^[|∣]/.test(part) || /(^|[|∣])$/.test(last.right))) last.right += ` ${part}`;
        else fault('expected a rule such as S -> aSb, or a line that starts with "|".');
        continue;
      }
      const [left, right] = [part.slice(0, arrow.index).trim(), part.slice(arrow.index + arrow[0].length).trim()];
      if (left === '') fault('the rule has no left side.');
      else if (masked(right).includes(arrow[0])) fault('there is a second arrow. Give each rule a line of its own.');
      else rules.push({ line: index + 1, left, right });
    }
  });
  // Punctuation that ends every rule, or follows ε, closes the rule and is no symbol.
  const closesAll = rules.length > 1 && rules.every(({ right }) => right.endsWith(';'));
  for (const rule of rules) rule.right = rule.right.replace(closesAll ? /;$/ : /(?<=[ελϵ]\s*)[;,.]$/, '');
  return rules;
}

/** `#` is a popular symbol too, so it starts a comment only after a space, and before what cannot be symbols. */
function withoutComment(line: string, leftSides: ReadonlySet<string>): string {
  const isSymbols = (chunk: string): boolean =>
    leftSides.has(chunk) || /^(.|<.*>|[a-d\d\p{Lu}'′|#ελ\p{Cc}]{1,6})$/u.test(chunk);
  const text = masked(line).split(/(?<=\s)\/\/|\/\/(?=\s*\p{Ll}{3})/u)[0];
  const hash = [...text.matchAll(/(?<=\s)#/g)].slice(0, 20).find(({ index }) => {
    const [rest] = text.slice(index + 1).split(/\s#/);
    const isCondition = /(^|\s)[i-n]\s*([=≠≥≤]|[<>]=?)\s*(\d|[i-n]\b)/.test(rest);
    return isCondition || !rest.split(/[\s|]+/).every((chunk) => chunk === '' || isSymbols(chunk));
  });
  return line.slice(0, hash?.index ?? text.length);
}

/** `;` or `,` separates rules where another rule follows it. */
function separated(line: string): string[] {
  const pieces = masked(line).split(ARROW);
  const arrows = [...masked(line).matchAll(new RegExp(ARROW, 'g'))];
  const cuts = arrows.slice(1).flatMap(({ index }, i) => {
    const between = pieces[i + 1];
    const at = Math.max(between.lastIndexOf(';'), between.lastIndexOf(','));
    return at < 0 || /[|∣]/.test(between.slice(at)) || between.slice(at + 1).trim() === ''
      ? []
      : [index - between.length + at];
  });
  return [-1, ...cuts].map((cut, i) => line.slice(cut + 1, cuts[i]).trim()).filter((part) => part !== '');
}
