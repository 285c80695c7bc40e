/** What counts as notation in a grammar's text. */

/** A quote straight after a name is a prime. */
const QUOTED =
  /(?<![\p{L}\p{N}'’′\\])(?:'(?:\\.|[^'’\\])+|‘(?:\\.|[^'‘’\\])+)['’]|(?<!\\)(?:"(?:\\.|[^"”\\])+|“(?:\\.|[^"“”\\])+)["”]|(?<!\\)<(?:[^<>\\]*\\.)+[^<>\\]*>/gu;

/** `text` with what is quoted blanked out, so that nothing in there counts as notation. */
export const masked = (text: string): string => text.replace(QUOTED, (quoted) => '\u0001'.repeat(quoted.length));
