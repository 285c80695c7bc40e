/** How each peer is given the benchmark's inputs. */
import { execFileSync, spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import nearley from 'nearley';
import { CharSet, DFA, isDisjointWith, NFA } from 'refa';

export function refaOf({ states, start, finals, rules }, Kind = NFA) {
  const builder = new Kind.Builder(Kind.nodeFactory);
  const nodes = new Map(states.map((state) => [state, state === start ? builder.initial : builder.createNode()]));
  const symbols = { a: CharSet.fromCharacter(1, 0), b: CharSet.fromCharacter(1, 1) };
  for (const [from, symbol, to] of rules) builder.linkNodes(nodes.get(from), nodes.get(to), symbols[symbol]);
  for (const final of finals) builder.makeFinal(nodes.get(final));
  return Kind.fromBuilder(builder, { maxCharacter: 1 });
}

export const refaDeterminize = (description) => DFA.fromFA(refaOf(description), DFA.nodeFactory);

/** Neither DFA meets the other's complement. (Its `structurallyEqual` overflows the stack at this size.) */
export function refaEquivalent(first, second) {
  const [a, b] = [first, second].map(refaDeterminize);
  return [
    [a, b],
    [b, a],
  ].every(([inside, other]) => {
    const outside = other.copy(DFA.nodeFactory);
    outside.complement(DFA.nodeFactory);
    return isDisjointWith(inside, outside, Infinity);
  });
}

/** Whether it finds a parse. Like `derive`, it builds the tree. */
export function nearleyParses(rules, text) {
  const ParserRules = rules.map(([name, body]) => ({
    name,
    symbols: [...body].map((c) => (/[A-Z]/.test(c) ? c : { literal: c })),
  }));
  return (
    new nearley.Parser(nearley.Grammar.fromCompiled({ ParserRules, ParserStart: rules[0][0] })).feed(text).results
      .length > 0
  );
}

/** The AT&T text format, which foma and OpenFst both read. */
export function writeAtt(path, { finals, rules }, label) {
  const lines = [
    ...rules.map(([from, a, to]) => [from.slice(1), to.slice(1), label(a), label(a)].join('\t')),
    ...finals.map((q) => q.slice(1)),
  ];
  writeFileSync(path, `${lines.join('\n')}\n`);
}

export const isInstalled = (command) => spawnSync('sh', ['-c', `command -v ${command}`]).status === 0;

export const shell = (command, ...args) =>
  execFileSync(command, args, { encoding: 'utf8', maxBuffer: 2 ** 30, stdio: ['ignore', 'pipe', 'ignore'] });

/** A program's peak memory in kilobytes, if GNU time is there to tell. */
export function peakOf(command, ...args) {
  const { stderr } = spawnSync('/usr/bin/time', ['-f', '%M', command, ...args], {
    encoding: 'utf8',
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  return Number(stderr?.trim().split('\n').at(-1)) || undefined;
}
