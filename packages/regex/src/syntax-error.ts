import { DefinitionError, say, type Fault, type FaultCode, type Phrase } from '@stateproof/kernel';
import { faultOn } from '@stateproof/kernel/internal';

const CONTEXT = 40;

interface Details {
  /** Default: `syntax`. */
  readonly code?: FaultCode;
  /** What to write instead. It follows the reason, and begins with a space or a new line. */
  readonly advice?: string | Phrase;
}

/** A fault at `text[at]`, shown with a caret under it. */
export function faultAt(
  text: string,
  at: number,
  reason: string,
  { code = 'syntax', advice = '' }: Details = {},
): Fault {
  const lines = text.slice(0, at).split('\n');
  const before = Array.from(lines[lines.length - 1]);
  const column = before.length + 1;
  const left = (before.length > CONTEXT ? ['…', ...before.slice(-CONTEXT)] : before).join('');
  const excerpt = (left + text.slice(at, at + CONTEXT).split('\n')[0]).replace(/\s/g, ' ');
  const name = text.trimEnd().includes('\n') ? undefined : `column ${column}`;
  const place = { line: lines.length, column, name };
  return faultOn(place, code, say`${reason}${advice}\n${excerpt}\n${' '.repeat(Array.from(left).length)}^`, reason);
}

export function syntaxError(text: string, at: number, reason: string, details?: Details): DefinitionError {
  return new DefinitionError('regular expression', [faultAt(text, at, reason, details)]);
}
