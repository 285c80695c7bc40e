/** Cuts a grammar's text into rules: drops comments, and joins continuation lines. */
import { type Fault } from '@stateproof/kernel';
import { faultOn, GRAMMAR_ARROW } from '@stateproof/kernel/internal';
import { Comments } from './comments.js';
import { masked } from './notation.js';

export interface RuleText {
  readonly line: number;
  readonly left: string;
  right: string;
}

export function ruleTexts(
  text: string,
  faults: Fault[],
  alphabet?: ReadonlySet<string>,
  onSkip?: (skipped: string) => void,
): RuleText[] {
  const lines = text.split(/\r\n?|\n/);
  const comments = /#|\/\//.test(text) ? new Comments(lines, alphabet) : undefined;
  const rules: RuleText[] = [];
  lines.forEach((whole, index) => {
    const end = comments?.startIn(index) ?? whole.length;
    if (end < whole.length) onSkip?.(whole.slice(end).trim());
    for (const part of separated(whole.slice(0, end))) {
      const arrow = GRAMMAR_ARROW.exec(masked(part));
      const last = rules.at(-1);
      const report = (message: string): number =>
        faults.push(faultOn({ line: index + 1 }, 'syntax', `${part.slice(0, 80)}: ${message}`));
      if (!arrow) {
        if (last && (/^[|∣]/.test(part) || /(^|[|∣])$/.test(last.right))) last.right += ` ${part}`;
        else report('expected a rule such as S -> aSb, or a line that starts with "|".');
        continue;
      }
      const left = part.slice(0, arrow.index).trim();
      const right = part.slice(arrow.index + arrow[0].length).trim();
      if (left === '') report('the rule has no left side.');
      else if (masked(right).includes(arrow[0])) report('there is a second arrow. Give each rule a line of its own.');
      else rules.push({ line: index + 1, left, right });
    }
  });
  // Punctuation that ends every rule, or follows ε, closes the rule and is no symbol.
  const isBareSymbol = alphabet?.has(';') && !/['"‘“];['"’”]/.test(text);
  const closesAll = rules.length > 1 && !isBareSymbol && rules.every(({ right }) => right.endsWith(';'));
  for (const rule of rules) {
    if (!(closesAll ? /;$/ : /[ελϵ]\s*[;,.]$/).test(rule.right)) continue;
    onSkip?.(rule.right.slice(-1));
    rule.right = rule.right.slice(0, -1);
  }
  return rules;
}

/** `;` or `,` separates rules where another rule follows it. */
function separated(line: string): string[] {
  const pieces = masked(line).split(GRAMMAR_ARROW);
  const arrows = [...masked(line).matchAll(new RegExp(GRAMMAR_ARROW, 'g'))];
  const cuts = arrows.slice(1).flatMap(({ index }, i) => {
    const between = pieces[i + 1];
    const at = Math.max(between.lastIndexOf(';'), between.lastIndexOf(','));
    return at < 0 || /[|∣]/.test(between.slice(at)) || between.slice(at + 1).trim() === ''
      ? []
      : [index - between.length + at];
  });
  return [-1, ...cuts].map((cut, i) => line.slice(cut + 1, cuts[i]).trim()).filter((part) => part !== '');
}
