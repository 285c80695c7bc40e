/** What a user's module gets when it imports Stateproof, by any of its names. */
import * as diagram from '@stateproof/diagram';
import * as finite from '@stateproof/finite';
import * as grammar from '@stateproof/grammar';
import * as jflap from '@stateproof/jflap';
import * as kernel from '@stateproof/kernel';
import * as pushdown from '@stateproof/pushdown';
import * as regex from '@stateproof/regex';
import * as standard from '@stateproof/standard';
import * as testing from '@stateproof/testing';
import * as turing from '@stateproof/turing';

const packages = Object.entries({
  kernel,
  finite,
  regex,
  grammar,
  pushdown,
  turing,
  testing,
  jflap,
  diagram,
  standard,
});

export const library: Record<string, unknown> = {
  stateproof: standard,
  ...Object.fromEntries(
    packages.flatMap(
      ([name, exports]) =>
        [
          [`stateproof/${name}`, exports],
          [`@stateproof/${name}`, exports],
        ] as const,
    ),
  ),
};
