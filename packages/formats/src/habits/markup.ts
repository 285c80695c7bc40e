/** Habits that come from where the text was typed or copied from. Grammars and expressions share them. */
import { anyOf, ARROWHEAD, pattern, RULE_ARROW } from '@stateproof/kernel/internal';
import { inQuotes, type Draft } from './draft.js';
import type { Habit } from './habit.js';

/** Word stores the Symbol and Wingdings fonts as private characters. */
const WORD_SIGNS = new Map(
  Object.entries({
    '\uF0E0': '→',
    '\uF0E8': '→',
    '\uF0AE': '→',
    '\uF065': 'ε',
    '\uF06C': 'ε',
    '\uF0C8': '∪',
    '\uF0C6': '∅',
  }),
);

export const fancyLetters: Habit = {
  name: 'letters from a PDF or from Word',
  example: ['𝑎𝑏', 'ab'],
  note: (found) => `${found} were read as plain characters.`,
  isTranslation: true,
  advice: 'Type them as plain characters.',
  rewrite: (draft) =>
    draft.replaceEverywhere(/[\u{1D400}-\u{1D7FF}ℎ\uFF01-\uFF5E\uF020-\uF0FF]/u, (c) =>
      draft.isNotation(c) ? (WORD_SIGNS.get(c) ?? c.normalize('NFKC')) : c,
    ),
};

export const markdown: Habit = {
  name: 'Markdown',
  example: ['`ab`', 'ab'],
  note: (found) => `The Markdown ${found} was read as formatting.`,
  isTranslation: true,
  isUnmistakable: true,
  advice: 'Leave the formatting out.',
  rewrite(draft) {
    const hasBulletedRules = new RegExp(pattern`^\S{1,80} ?\S{1,80} ?${RULE_ARROW}`, 'mu').test(draft.text);
    return (
      draft
        .replaceEverywhere(/^ ?(?:```|~~~)[\w-]* ?$/, '')
        // Nothing that we read begins with one of these and a space.
        .replace(/^ ?(?:[>•◦▪*] ?(?<= |[>•◦▪]))+|^ ?[-+] /, (mark) =>
          draft.isNotation(mark.trim()[0]) || hasBulletedRules ? '' : mark,
        )
        .replaceSigns('`', /`+/, '')
        .replace(/(?<=^ ?)\*\*(\S.*)\*\*(?=[ .]*$)/, (whole, inner) => (inner.includes('** ') ? whole : inner))
        .replaceSigns('*', /\*\*([\p{L}\p{N}]+)\*\*/u, (_, inner) => inner)
        .replaceSigns(
          '*',
          pattern`(?<=^|[ |(]|${ARROWHEAD})(\*{1,2})([^\s*|()][^*|\n]*?)(?<! )\1(?![*\w])`,
          (_, __, inner) => inner,
        )
        .replaceSigns('_', /(?<=^|[ |(])(_{1,2})([^\s_|]+)\1(?!\w)/, (_, __, inner) => inner)
        .replace(/\\([*_|+>-])/, (escape, sign) => (draft.isNotation(sign) && draft.isNotation('\\') ? sign : escape))
    );
  },
};

// prettier-ignore
const ENTITIES = new Map(Object.entries({
  rarr: '→', rArr: '⇒', rightarrow: '→', epsilon: 'ε', epsi: 'ε', varepsilon: 'ε', lambda: 'λ', Lambda: 'Λ', Sigma: 'Σ',
  cup: '∪', empty: '∅', emptyset: '∅', vert: '|', mid: '|', ast: '*', lowast: '*', middot: '·', sdot: '·', plus: '+',
  nbsp: ' ', ensp: ' ', emsp: ' ', lt: '<', gt: '>', amp: '&', quot: '"', apos: "'", prime: "'",
}));
const TAGS = /p|div|span|pre|code|tt|b|i|u|em|strong|var|ul|ol|li|html|body/;

export const html: Habit = {
  name: 'HTML',
  example: ['<b>a</b>b<br>', 'ab'],
  note: (found) => `The HTML ${found} was read as formatting.`,
  isTranslation: true,
  isUnmistakable: true,
  advice: 'Leave the formatting out.',
  rewrite: (draft) =>
    draft
      .replaceEverywhere(/<br ?\/?>\n?/i, '\n')
      .replaceEverywhere(/<sub>(\w+)<\/sub>/, (_, index) => `_{${index}}`)
      .replaceEverywhere(/<sup>([^<>]+)<\/sup>/, (_, power) => `^{${power}}`)
      // <p> alone may be a nonterminal.
      .replaceEverywhere(pattern`<(\/?)(${TAGS})(?: [^<>=]*=[^<>]*)?>`, (tag, closing, name) => {
        if (!draft.text.includes(`</${name}>`)) return tag;
        return closing && /^(p|div|li)$/.test(name) ? '\n' : '';
      })
      .replaceEverywhere(/&(?:([a-zA-Z]+)|#(\d{1,5})|#x([\da-fA-F]{1,4}));/, (_, name, decimal, hex) =>
        name ? ENTITIES.get(name) : String.fromCodePoint(decimal ? Number(decimal) : parseInt(hex, 16)),
      ),
};

// prettier-ignore
const COMMANDS = new Map(Object.entries({
  to: '→', rightarrow: '→', longrightarrow: '→', Rightarrow: '→', Longrightarrow: '→', mapsto: '→', mid: '|', vert: '|',
  varepsilon: 'ε', epsilon: 'ε', eps: 'ε', lambda: 'ε', Lambda: 'ε', emptyset: '∅', varnothing: '∅', phi: '∅',
  cup: '∪', lor: '∪', vee: '∪', Sigma: 'Σ', cdot: ' ', circ: ' ', ast: '*', star: '*', prime: "'", langle: '<', rangle: '>',
  vdash: '⊢', sqcup: '⊔', Box: '□', square: '□', textvisiblespace: '␣', delta: 'δ', implies: '→',
  lbrace: '{', rbrace: '}', ldots: '…', dots: '…', cdots: '…', newline: '\n', quad: ' ', qquad: ' ',
  left: '', right: '', big: '', Big: '', bigl: '', bigr: '', item: '', displaystyle: '', nonumber: '',
}));
const COMMAND = pattern`\\(${anyOf(COMMANDS.keys())})`;
const FONT = /\\(?:text|math)(?:tt|rm|it|bf|sf)?\{([^{}\n]*)\}/;
const DECORATED_ARROW =
  /\\(?:overset|underset|stackrel)\{((?:[^{}\n]|\{\w{1,9}\}){1,30})\}\{(\\Rightarrow|\\Longrightarrow|\\vdash)\}/;

export const latex: Habit = {
  name: 'LaTeX',
  example: ['$\\mathtt{a}\\,b$', 'ab'],
  note: (found) => `The LaTeX ${found} was read as what it prints.`,
  isTranslation: true,
  isUnmistakable: true,
  advice: 'Type the signs themselves, such as | and ε.',
  rewrite(draft) {
    const hasCommands = pattern`${COMMAND}|${FONT}|\\(?:begin|xrightarrow)\{`.test(draft.text);
    const isBracketed = /^\s*\\[([]/.test(draft.text) && /\\[)\]]\W*$/.test(draft.text) && draft.isNotation('(');
    const plain = withoutDollars(draft, hasCommands);
    if (!hasCommands && !isBracketed && plain === draft) return draft;
    return (
      plain
        .replaceEverywhere(/\\begin\{\w+\*?\}(?:\{[lcr ]+\})?|\\end\{\w+\*?\}/, '')
        .replaceEverywhere(/\\\\(?:\[\w+\])? ?\n?/, '\n')
        .replaceEverywhere(/\\[()[\]]|\\[,;:! ]/, ' ')
        .replaceEverywhere(/\^(?:\\prime|\{\\prime\})/, "'")
        // A name or a number over or under an arrow.
        .replaceEverywhere(DECORATED_ARROW, (_, index, arrow) => `${arrow}${index.includes('*') ? '*' : ''} `)
        .replaceEverywhere(/\\xrightarrow\{([^{}\n]*)\}/, (_, label) => ` ─${label}→ `)
        .replaceEverywhere(/\\langle ?([^\\\n]*?) ?\\rangle/, (_, name) => `<${name}>`)
        .replaceEverywhere(COMMAND, (_, name) => COMMANDS.get(name))
        .replaceEverywhere(FONT, (_, inner) => inner)
        .replace(
          pattern`& ?(${RULE_ARROW}|\|) ?&|& ?(${RULE_ARROW})|(?<=^ ?)&[& ]*(\|?)`,
          (_, ...signs) => ` ${signs.join('')} `,
        )
        .replace(/\\([#$%&_{}])/, (_, sign) => (draft.alphabet.includes(sign) ? ` ${inQuotes(sign)}` : sign))
    );
  },
};

/** A `$` may also be a symbol, or stand for ε. Those of LaTeX come in pairs, round a line or a command. */
function withoutDollars(draft: Draft, hasCommands: boolean): Draft {
  if (!hasCommands && !draft.isNotation('$')) return draft;
  const lines = draft.text.split('\n').map((line) => {
    const count = line.match(/(?<!\\)\$/g)?.length ?? 0;
    const isMath =
      count % 2 === 0 && (COMMAND.test(line) || FONT.test(line) || /^ ?(?:\S+[.:)] )?\$(?! ?[|+)])/.test(line));
    return isMath || /^ ?\$\$|\$\$ ?$/.test(line) ? line.replace(/(?<!\\)\$/g, '') : line;
  });
  return lines.join('\n') === draft.text ? draft : draft.with(lines.join('\n'), '$');
}
