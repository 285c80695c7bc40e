import type { Core } from '@stateproof/kernel';
import { describeFailure, type ObserverCheck, type TransformerCheck } from '@stateproof/testing';
import type { Mark } from '../mark.js';

/** The mark for the check of a student's transformer or observer. */
export function markOfOperation(registry: Core, name: string, check: TransformerCheck | ObserverCheck): Mark {
  const { status, message, failure } = check;
  if (!failure) return { status, message };
  const { inputs, word, result } = failure as NonNullable<TransformerCheck['failure']>;
  return {
    status,
    message: describeFailure(name, check).join('\n'),
    word,
    answer: result && registry.toJSON(result),
    figures: inputs.map((x, i) => ({
      caption: inputs.length > 1 ? `Input ${i + 1}` : 'The input',
      shows: registry.toJSON(x),
    })),
    fingerprint: JSON.stringify([inputs, word]),
  };
}

export const shortfallOf = ({ status, message }: TransformerCheck | ObserverCheck): string | undefined =>
  status === 'passed' || status === 'proved' ? undefined : `the reference does not earn full marks: ${message}`;
