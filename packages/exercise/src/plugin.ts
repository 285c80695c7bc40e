import { definePlugin, type Plugin } from '@stateproof/kernel';
import { answerConstraints } from './constraint.js';
import { deterministic } from './constraints/deterministic.js';
import { halts } from './constraints/halts.js';
import { kinds } from './constraints/kinds.js';
import { accepts, rejects } from './constraints/listed-words.js';
import { maxStates } from './constraints/max-states.js';
import { minimal } from './constraints/minimal.js';
import { normalForm } from './constraints/normal-form.js';
import { exerciseSorts } from './sort.js';
import { computes } from './sorts/computes.js';
import { observer } from './sorts/observer.js';
import { reference } from './sorts/reference.js';
import { transformer } from './sorts/transformer.js';

/** The constraints are checked in this order. */
export const exercisePlugin: Plugin = definePlugin({
  name: 'exercise',
  provides: [
    ...[reference, computes, transformer, observer].map(exerciseSorts.of),
    ...[kinds, deterministic, normalForm, maxStates, accepts, rejects, halts, minimal].map(answerConstraints.of),
  ],
});
