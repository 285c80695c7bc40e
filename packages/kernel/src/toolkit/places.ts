/** Faults at a place in a text. They carry their line and column, so that no code has to read a message. */
import { fault, StateproofError, type Fault, type FaultCode } from './errors.js';
import type { Phrase } from './wording.js';

export interface Place {
  readonly line: number;
  readonly column?: number;
  /** What a message calls the place, if not "line 2, column 5". */
  readonly name?: string;
}

export const printPlace = ({ line, column, name }: Place): string =>
  name ?? (column === undefined ? `line ${line}` : `line ${line}, column ${column}`);

export function faultOn(place: Place, code: FaultCode, message: string | Phrase, reason?: string): Fault {
  const unplaced = fault(printPlace(place), code, message, reason);
  return Object.defineProperties(unplaced, { line: { value: place.line }, column: { value: place.column } });
}

/** For text that cannot be read past its first fault. */
export function errorOf(only: Fault, message = `${only.field}: ${only.message}`): StateproofError {
  return Object.defineProperty(new StateproofError(message), 'faults', { value: [only] });
}

/** The faults of an error that are at a place in the text. */
export function placedFaultsOf(error: unknown): Fault[] {
  const faults = error instanceof StateproofError ? (error as { faults?: readonly Fault[] }).faults : undefined;
  return (faults ?? []).filter(({ line }) => line !== undefined);
}

/** A warning, as the `warn` option of a reader takes it. */
export function warningOn(place: Place, message: string | Phrase): [message: string, phrase: Phrase, fault: Fault] {
  const found = faultOn(place, 'ambiguous', message);
  return [`${found.field}: ${found.message}`, [`${found.field}: `, ...(found.phrase as Phrase)], found];
}
