// A homework with a problem from each family. Try: stateproof grade examples/homework/assignment.ts examples/homework/class --out grades
import { cfg, defineAssignment, regex } from 'stateproof';
import { reverseDfa } from '../reversal/version-1.js';

export default defineAssignment({
  title: 'Homework 3',
  problems: [
    {
      id: 'ends-with-a',
      points: 10,
      reference: regex('a|a(a|b)*a'),
      kinds: ['dfa'],
      maxStates: 4,
      partialCredit: true,
    },
    { id: 'even-b', points: 10, reference: regex('(a|ba*b)*'), kinds: ['regex'] },
    { id: 'palindromes', points: 10, reference: cfg('S -> aSa | bSb | a | b | ε'), kinds: ['cfg'] },
    { id: 'anbn', points: 10, reference: cfg('S -> aSb | ε'), kinds: ['pda'] },
    { id: 'successor', points: 10, computes: (input) => [...input, 'I'], alphabet: ['I'], deterministic: true },
    { id: 'reversal', points: 20, transformer: reverseDfa, forbid: ['reverse'] },
  ],
});
