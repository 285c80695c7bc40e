/**
 * Turns TypeScript into JavaScript, for the command and for the lab. Sucrase rubs the types out, which is quick, but can
 * change what the rest means. This file mends those cases, and keeps every line where it was.
 */
import { StateproofError } from '@stateproof/kernel';
import { sucrase } from './sucrase.cjs';

/** Neighbouring tokens of a type, or one token of anything else. */
interface Piece {
  readonly isType: boolean;
  readonly tokens: string[];
  /** With the spaces and comments that follow. */
  text: string;
}

function piecesOf(source: string): Piece[] {
  const pieces: Piece[] = [];
  const { tokens } = sucrase().parse(source, false, true, false);
  tokens.forEach(({ isType, start, end }, i) => {
    if (!isType || !pieces.at(-1)?.isType) pieces.push({ isType, tokens: [], text: '' });
    const piece = pieces[pieces.length - 1];
    piece.tokens.push(source.slice(start, end));
    piece.text += source.slice(i === 0 ? 0 : start, tokens.at(i + 1)?.start);
  });
  return pieces;
}

/** Whether `next` begins a statement, and would go on from the one before if the type between them were gone. */
function isHeldApartBy(type: readonly string[], next: string): boolean {
  if (/^\??<|^\?$/.test(type.join(''))) return false; // f<T>(x), or an optional method
  if (type[0] === 'as' || type[0] === 'satisfies') return /^(?:[([`]|\/.*\/)/.test(next) || type.at(-1) === ';';
  if (/^[:?!]/.test(type[0]) && /^(?!of$|in$)[\p{L}_$#*]/u.test(next)) return true; // a field `set`, and then a method
  return /^[([`/+-]/.test(next);
}

/** Whether `token` begins an import or export, which may have only types, or is the modifier of a member like `*f()`. */
const mayVanish = (token: string, next = ''): boolean =>
  /^(?:im|ex)port$/.test(token)
    ? /^[\w{*'"]/.test(next)
    : /^(?:public|protected|private)$/.test(token) && /^[*[]/.test(next);

/** What to put before a piece, so that it means the same without the types around it. */
function guardOf(before: Piece, piece: Piece, after: Piece | undefined): string {
  const previous = before.tokens[0];
  const token = piece.tokens[0];
  // A declaration takes one semicolon away with it.
  if (before.isType && isHeldApartBy(before.tokens, token)) return ';;';
  if (mayVanish(token, after?.tokens[0]) && !/^(?:\??\.|export)$/.test(previous)) return ';';
  if (!piece.isType || token !== '<') return '';
  // Without its cast, `() => <T>{ x }` has a block, and a line break in `return <T>x` ends the statement.
  const needsCast =
    previous === '=>'
      ? after?.tokens[0] === '{'
      : /^(?:return|throw|yield)$/.test(previous) && /[\r\n]/.test(piece.text);
  return needsCast ? ' 0 ? 0 : ' : ' ';
}

/** Sucrase takes every namespace for a type. */
function hasNamespaceOfValues({ tokens }: Piece): boolean {
  let depth = 0;
  let isInside = false;
  return tokens.some((token, i) => {
    if (token === '{' || token === '${') depth++;
    if (token === '}' && --depth === 0) isInside = false;
    if (/^[:?]$/.test(tokens[i + 1])) return false; // the name of a field or a parameter
    if (depth === 0 && /^(?:namespace|module)$/.test(token)) isInside = tokens[i - 1] !== 'declare';
    return isInside && depth > 0 && /^(?:const|let|var|function|class|enum)$/.test(token);
  });
}

/** An enum maps a number back to its name. Sucrase does the same to a string, unless it is written out. */
const MAPPING_BACK = /; ([\w$]+)\[\1\[("[\w$]+")\] = ([\w$]+)\] = \2;/g;
const MAPPING_NUMBERS_BACK = "; $1[$2] = $3; if (typeof $3 !== 'string') $1[$3] = $2;";

export function withoutTypes(source: string, format: 'esm' | 'commonjs'): string {
  const pieces = piecesOf(source);
  if (pieces.some(hasNamespaceOfValues))
    throw new StateproofError('Only the command can run a namespace. Use a plain object in its place.');
  const guarded = pieces.map(
    (piece, i) => (i === 0 ? '' : guardOf(pieces[i - 1], piece, pieces.at(i + 1))) + piece.text,
  );
  const { code } = sucrase().transform(guarded.join(''), {
    transforms: format === 'esm' ? ['typescript'] : ['typescript', 'imports'],
    disableESTransforms: true,
  });
  return code.replace(MAPPING_BACK, MAPPING_NUMBERS_BACK);
}
