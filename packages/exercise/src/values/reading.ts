/** Marks an answer together with how it was read, and says when the reading may have cost it marks. */
import { decodeText, extensionFor } from '@stateproof/formats';
import {
  aboutKind,
  contractsOf,
  DefinitionError,
  LimitError,
  quote,
  StateproofError,
  worded,
  type Core,
  type Phrase,
  type Value,
  type Word,
} from '@stateproof/kernel';
import { openFile, printFile, type Reading } from '@stateproof/standard';
import { misreadingOf } from '@stateproof/testing';
import { LIMITS, markOfError, type Mark } from '../mark.js';
import type { ValueProblem } from '../problem.js';

type Judge = (x: Value, text?: string) => Mark;

const LONGEST_SHOWN = 5000;
const EPSILON_STAND_IN = /^(e|eps|epsilon|lambda|empty|null|[λε$&~^])$/i;

export function markValueFile(
  registry: Core,
  problem: ValueProblem,
  name: string,
  content: string | Uint8Array,
  judge: Judge,
): Mark {
  const { plus, asIntended, acceptBy, expects, namesByLabel } = problem;
  const warnings: string[] = [];
  // A student cannot set an option, and can only change the file.
  const warn = (message: string, phrase?: Phrase): number =>
    warnings.push(
      worded(phrase ?? message, ({ option }) =>
        option === 'asIntended' ? "JFLAP's own way to write that" : undefined,
      ),
    );
  let reading: Reading;
  try {
    reading = openFile(name, content, { plus, asIntended, acceptBy, expects, namesByLabel, registry, warn, ...LIMITS });
  } catch (error) {
    if (!(error instanceof StateproofError) || error instanceof LimitError) throw error;
    return unreadable(error, content);
  }

  let mark: Mark;
  try {
    mark = markWithDoubts(registry, problem, reading.value, (x) => judge(x, reading.text));
  } catch (error) {
    if (!(error instanceof StateproofError) || error instanceof LimitError) throw error;
    // The value cannot be judged, but another reading of the file may be right.
    mark = { ...markOfError(error, name), needsReview: true };
  }
  // Most other readings are wrong on the same word, which is far quicker to see than to mark them.
  const verdictOn = (x: Value): unknown => orNothing(() => registry.apply(x, mark.word as Word, LIMITS));
  const { isSearched, writesOutput } = aboutKind(registry, reading.value.kind);
  const isByVerdict =
    mark.status === 'refuted' && mark.word !== undefined && 'reference' in problem && !isSearched && !writesOutput;
  const failsAlike = (x: Value): boolean => isByVerdict && verdictOn(x) === verdictOn(reading.value);
  const rival =
    mark.share === 1
      ? undefined
      : reading.rivals().find(({ value }) => !failsAlike(value) && earnsFullMarks(value, judge));
  const notes = [...reading.notes, ...warnings, ...(mark.notes ?? [])];
  if (rival) notes.push(`It would be right if ${rival.condition}.`);
  return {
    ...mark,
    warnings: [...warnings, ...(mark.warnings ?? [])],
    notes,
    needsReview: mark.needsReview === true || (mark.share !== 1 && (reading.isGuess || rival !== undefined)),
    text: reading.text?.slice(0, LONGEST_SHOWN),
    readAs: reading.text !== undefined && reading.isGuess ? printed(registry, reading.value) : undefined,
  };
}

export function markWithDoubts(registry: Core, problem: ValueProblem, x: Value, judge: Judge): Mark {
  const mark = judge(x);
  if (mark.share === 1) return mark;
  const warnings = contractsOf(registry).has('warnings', x) ? contractsOf(registry).warnings(x) : [];
  const standIn = x.alphabet.find(
    (symbol) => problem.expects?.includes(symbol) === false && EPSILON_STAND_IN.test(symbol),
  );
  const misreading = misreadingOf(registry, x);
  const doubts = [
    ...(problem.isDoubtful ? ["The problem's own reference may have been misread."] : []),
    ...(standIn === undefined ? [] : [`${quote(standIn)} is read as a symbol here. It may have been meant as ε.`]),
    ...(misreading ? [misreading] : []),
  ];
  return {
    ...mark,
    warnings,
    notes: [...(mark.notes ?? []), ...doubts],
    needsReview: mark.needsReview === true || doubts.length > 0,
  };
}

/** A person may be able to read what we cannot. Only a JSON file's fields leave no room for that. */
function unreadable(error: StateproofError, content: string | Uint8Array): Mark {
  const text = orNothing(() => decodeText(content));
  const isJson = error instanceof DefinitionError && /^\s*\{\s*"/.test(text ?? '');
  const isTyped = text !== undefined && !/^\s*(\{\s*"|<[?!])/.test(text);
  return {
    status: 'invalid',
    message: error.message,
    needsReview: !isJson && text?.trim() !== '',
    text: isTyped ? text.slice(0, LONGEST_SHOWN) : undefined,
  };
}

const earnsFullMarks = (x: Value, judge: Judge): boolean => orNothing(() => judge(x))?.share === 1;

const printed = (registry: Core, x: Value): string | undefined =>
  orNothing(() => printFile(extensionFor(registry, x), x, { registry }).slice(0, LONGEST_SHOWN));

function orNothing<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof StateproofError) return undefined;
    throw error;
  }
}
