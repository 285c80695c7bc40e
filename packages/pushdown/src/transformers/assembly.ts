import { alphabetOf, EPSILON, freshName } from '@stateproof/kernel';
import { pda, valid, type AcceptBy, type Pda, type PdaRule } from '../pda.js';
import { renameStates } from './rename-states.js';

/**
 * Puts a PDA together from others that it calls like subroutines.
 *
 * A call pushes a marker that no rule of the callee can pop, and then the callee's initial stack. On return the stack
 * is cleared down to the marker and the marker is popped. So no machine ever sees what another left behind.
 */
export class Assembly {
  private readonly states: string[] = [];
  private readonly rules: PdaRule[] = [];
  private readonly stackAlphabet: string[];
  /** A stack symbol that none of the operands has. */
  readonly marker: string;

  constructor(private readonly operands: readonly Pda[]) {
    this.stackAlphabet = operands.flatMap((m) => valid(m).stackAlphabet);
    this.marker = freshName('$', this.stackAlphabet);
  }

  freshState(base: string): string {
    const state = freshName(base, [...this.states, ...this.operands.flatMap((m) => m.states)]);
    this.states.push(state);
    return state;
  }

  add(rule: PdaRule): void {
    this.rules.push(rule);
  }

  /** Lets the machine go from `from` to `to` on just the words of `callee`, and leave the stack as it was. */
  call(from: string, callee: Pda, to: string): void {
    const m = renameStates(callee, this.states);
    for (const state of m.states) this.states.push(state);
    this.add([from, EPSILON, [], m.start, [...m.initialStack, this.marker]]);
    for (const rule of m.rules) this.add(rule);
    let exits = m.acceptBy === 'empty' ? m.states : m.finals;
    if (m.acceptBy === 'final') {
      const clear = this.freshState('clear');
      for (const final of exits) this.add([final, EPSILON, [], clear, []]);
      for (const x of m.stackAlphabet) this.add([clear, EPSILON, [x], clear, []]);
      exits = [clear];
    }
    for (const exit of exits) this.add([exit, EPSILON, [this.marker], to, []]);
  }

  build(
    start: string,
    final: string,
    acceptBy: AcceptBy = 'final-and-empty',
    initialStack: readonly string[] = [],
  ): Pda {
    const stackAlphabet = [...this.stackAlphabet, this.marker, ...initialStack];
    return pda({
      states: this.states,
      alphabet: alphabetOf(...this.operands),
      stackAlphabet,
      start,
      finals: [final],
      initialStack,
      acceptBy,
      rules: this.rules,
    });
  }
}
