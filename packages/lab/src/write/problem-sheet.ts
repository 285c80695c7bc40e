/** A problem as a page shows it. Only fields that are named here leave the instructor's machine, so no reference can. */
import { answerConstraints, type Exercise, type ValueProblem } from '@stateproof/exercise';
import { statementHtml } from '@stateproof/grading';
import { aboutKind, isValue, theoremOf, type AnyTransformer, type Core } from '@stateproof/kernel';
import type { Sheet } from '../lab-data.js';

const PLACEHOLDERS: Readonly<Record<string, string>> = {
  wordsOf: 'Write one word on each line.',
  separates: 'Write the word.',
  ambiguous: 'Write the word.',
  derivation: 'Write each form, with => between them.',
  runOf:
    'Write one state or configuration on each line: q0, or (q0, unread, stack) for a PDA, or "left q0 right" for a tape.',
  regex: 'Write an expression, with | for union and * for repetition.',
  grammar: 'Write one rule on each line, as in S -> … | …',
};
const LABELS: Readonly<Record<string, string>> = {
  pda: 'a, pop -> push',
  tm: 'read -> write, R',
  mttm: 'read -> write, R | read -> write, L',
  mealy: 'a / output',
};

export async function sheetOf(exercise: Exercise, isPractice: boolean): Promise<Sheet> {
  const { problem, sort, setting, fileOptions } = exercise;
  const { registry } = setting;
  const { id, title = id, statement, points } = problem;
  const given = problem as ValueProblem & Record<string, unknown>;
  const names = ['alphabet', 'maxSteps', 'forbid', 'allow', ...Object.keys(fileOptions)];
  const isPlain = (x: unknown): boolean =>
    Array.isArray(x) ? x.every(isPlain) : !['object', 'function', 'undefined'].includes(typeof x);
  const fields = [...names, ...answerConstraints.in(registry).map(({ field }) => field)].filter((field) =>
    isPlain(given[field]),
  );
  const operation = sort.takes === 'operation' ? (given[sort.field] as AnyTransformer) : undefined;
  const extension = sort.takes === 'text' ? (sort.extensions?.[0] ?? '.txt') : undefined;
  const kind = sort.takes === 'value' ? kindFor(given, sort.field) : undefined;
  const isMachine = kind !== undefined && aboutKind(registry, kind).text !== undefined;
  return {
    id,
    title,
    statement: statement && (await statementHtml(statement)),
    starter: operation
      ? moduleStarter(operation, isPractice)
      : isMachine
        ? machineStarter(registry, kind, given, sort.field)
        : extension === '.proof'
          ? PROOF
          : '',
    problem: {
      points,
      takes: sort.takes,
      extension,
      placeholder:
        PLACEHOLDERS[sort.field] ??
        PLACEHOLDERS[/^(rg|cfg|csg)$/.test(kind ?? '') ? 'grammar' : (kind ?? '')] ??
        'Write your answer here.',
      hasHints: isPractice && sort.field === 'reference',
      operation: operation?.name,
      fields: Object.fromEntries(fields.map((field) => [field, given[field]])),
    },
  };
}

const PROOF = '// Give your word, in terms of p, and how often to pump.\nword = \npump = \n';

function kindFor(
  { kinds, normalForm, unambiguous, minimal, reference }: ValueProblem & { reference?: unknown },
  field: string,
): string | undefined {
  if (kinds) return kinds[0];
  if (field === 'computes') return 'tm';
  if (field === 'subsetsOf' || minimal) return 'dfa';
  if (normalForm ?? unambiguous) return 'cfg';
  return isValue(reference) ? reference.kind.replace('ctm', 'tm') : undefined;
}

function machineStarter(registry: Core, kind: string, problem: ValueProblem, field: string): string {
  const { expects: alphabet } = problem;
  // A file's own field would override the course's.
  const isModeOpen = problem.acceptBy === undefined && problem.conventions === undefined;
  const { fields = {} } = aboutKind(registry, kind).text ?? {};
  const [start, other] = field === 'subsetsOf' ? ['{q0}', '{q0,q1}'] : ['q0', 'q1'];
  return [
    kind,
    ...(alphabet ? [`alphabet: ${alphabet.map((a) => (/^\w+$/.test(a) ? a : JSON.stringify(a))).join(', ')}`] : []),
    `start: ${start}`,
    ...('finals' in fields ? ['finals: '] : []),
    ...('acceptBy' in fields && isModeOpen ? ['acceptBy: final // or empty, or final-and-empty'] : []),
    ...('outputs' in fields ? ['outputs: q0 / ε'] : []),
    `// An edge on each line, as in   ${start} -> ${other}: ${LABELS[kind] ?? alphabet?.[0] ?? 'a'}\n`,
  ].join('\n');
}

function moduleStarter({ name, from, to, law, alphabet }: AnyTransformer, isPractice: boolean): string {
  const operands = from.map((_, i) => (from.length === 1 ? 'm' : `m${i + 1}`));
  const theorem = theoremOf(law);
  const list = (items: readonly unknown[]): string => JSON.stringify(items).replaceAll('"', "'").replaceAll(',', ', ');
  const maker = theorem ? 'defineConstruction' : to ? 'defineTransformer' : 'defineObserver';
  const body = theorem
    ? [
        ...(alphabet ? [`alphabet: ${list(alphabet)},`] : []),
        // A homework page must not hold the problem's theorem.
        ...(isPractice ? [] : ["// State your theorem here. The grader goes by the problem's own."]),
        `theorem: ${isPractice ? JSON.stringify(theorem.text) : `'{ w | ${from.map((_, i) => `w ∈ ${from.length === 1 ? 'L' : 'ABCDEF'[i]}`).join(', ')} }'`},`,
        `build: (${operands.join(', ')}) => ({`,
        `  start: ${operands[0]}.start,`,
        `  next: (q, a) => [${operands[0]}.next(q, a)],`,
        `  isFinal: (q) => ${operands[0]}.isFinal(q),`,
        '}),',
      ]
    : [
        `from: ${list(from)},`,
        ...(to ? [`to: '${to}',`] : []),
        `run(${operands.join(', ')}) {`,
        `  return ${to ? operands[0] : 'false'};`,
        '},',
      ];
  return `import { ${maker} } from 'stateproof';\n\nexport default ${maker}({\n${[`name: ${list([name]).slice(1, -1)},`, ...body].map((line) => `  ${line}\n`).join('')}});\n`;
}
