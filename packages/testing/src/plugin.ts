import { definePlugin, type Core } from '@stateproof/kernel';
import { checkComputation } from './check-computation.js';
import { bothDerive, sameResult } from './same-result.js';
import { testEquivalence } from './test-equivalence.js';
import { testWords } from './test-words.js';

const tool =
  <Args extends unknown[], Result>(run: (registry: Core, ...args: Args) => Result) =>
  (registry: Core) =>
  (...args: Args): Result =>
    run(registry, ...args);

const plugin = definePlugin({
  name: 'testing',
  tools: {
    sameResult: tool(sameResult),
    bothDerive: tool(bothDerive),
    checkComputation: tool(checkComputation),
    testWords: tool(testWords),
    testEquivalence: tool(testEquivalence),
  },
});

type Contributions = typeof plugin;
export interface TestingPlugin extends Contributions {}
export const testingPlugin: TestingPlugin = plugin;
