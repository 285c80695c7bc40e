/** A module that exports an operation of the right name and signature, which does next to nothing yet. */
import { theoremOf, type AnyTransformer } from '@stateproof/kernel';

/** Names, or lists of them, as a person would type them. */
const literal = (x: unknown): string => JSON.stringify(x).replaceAll('"', "'").replaceAll(',', ', ');

/** An observer is an operation with no `to`. */
export function moduleStarter(operation: AnyTransformer, isPractice: boolean): string {
  const { name, from, to, law } = operation;
  const operands = from.length === 1 ? ['m'] : from.map((_, i) => `m${i + 1}`);
  const theorem = theoremOf(law);
  if (theorem) {
    // Only a practice page may hold the problem's theorem.
    const statement = isPractice ? [`theorem: ${JSON.stringify(theorem.text)},`] : ownTheorem(from.length);
    const alphabet = operation.alphabet ? [`alphabet: ${literal(operation.alphabet)},`] : [];
    return moduleOf('defineConstruction', name, [...alphabet, ...statement, ...build(operands)]);
  }
  const signature = [`from: ${literal(from)},`];
  if (!to) return moduleOf('defineObserver', name, [...signature, ...run(operands, 'false')]);
  return moduleOf('defineTransformer', name, [...signature, `to: '${to}',`, ...run(operands, operands[0])]);
}

function ownTheorem(count: number): string[] {
  const languages = count === 1 ? ['L'] : [...'ABCDEF'].slice(0, count);
  const conditions = languages.map((language) => `w ∈ ${language}`).join(', ');
  return ["// State your theorem here. The grader goes by the problem's own.", `theorem: '{ w | ${conditions} }',`];
}

function build(operands: readonly string[]): string[] {
  const [first] = operands;
  return [
    `build: (${operands.join(', ')}) => ({`,
    `  start: ${first}.start,`,
    `  next: (q, a) => [${first}.next(q, a)],`,
    `  isFinal: (q) => ${first}.isFinal(q),`,
    '}),',
  ];
}

function run(operands: readonly string[], result: string): string[] {
  return [`run(${operands.join(', ')}) {`, `  return ${result};`, '},'];
}

function moduleOf(maker: string, name: string, fields: readonly string[]): string {
  const body = [`name: ${literal(name)},`, ...fields].map((line) => `  ${line}\n`).join('');
  return `import { ${maker} } from 'stateproof';\n\nexport default ${maker}({\n${body}});\n`;
}
