/** The constructions that turn a value into one that JFLAP has a form for. */
import { contractsOf, type Core, type Value } from '@stateproof/kernel';
import type { Pda } from '@stateproof/pushdown';
import type { Regex } from '@stateproof/regex';
import type { Tm } from '@stateproof/turing';

interface Adapters {
  acceptByFinal(m: Pda): Pda;
  toTwoWay(m: Value): Tm;
  simplify(r: Regex): Regex;
  toMachine(x: Value): Value;
}

export const adaptersOf = (registry: Core): ReturnType<typeof contractsOf<Adapters>> => contractsOf<Adapters>(registry);
