import { DefinitionError, type Fault } from '@stateproof/kernel';

const CONTEXT = 40;

/** A fault at `text[at]`, shown with a caret under it. */
export function faultAt(text: string, at: number, message: string): Fault {
  const lines = text.slice(0, at).split('\n');
  const before = Array.from(lines[lines.length - 1]);
  const place = `column ${before.length + 1}`;
  const left = (before.length > CONTEXT ? ['…', ...before.slice(-CONTEXT)] : before).join('');
  const excerpt = (left + text.slice(at, at + CONTEXT).split('\n')[0]).replace(/\s/g, ' ');
  return {
    field: text.trimEnd().includes('\n') ? `line ${lines.length}, ${place}` : place,
    message: `${message}\n${excerpt}\n${' '.repeat(Array.from(left).length)}^`,
  };
}

export function syntaxError(text: string, at: number, message: string): DefinitionError {
  return new DefinitionError('regular expression', [faultAt(text, at, message)]);
}
