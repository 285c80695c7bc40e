/**
 * An object that a student's module exports, with functions in it, as the grader sees it. The data is copied. Each
 * function is a stand-in that looks its results up, so the calls are sent beforehand, many at a time.
 */
import { LimitError, StateproofError, UndecidedError } from '@stateproof/kernel';
import { Budget, messageOf } from '@stateproof/kernel/internal';
import type { Campaign } from '@stateproof/testing';

type Call = readonly [fn: unknown, ...args: unknown[]];
type Result = { readonly value: unknown } | { readonly error: string } | { readonly isTooLong: true };

/** The calls that are sent together, in characters of JSON. */
const MOST_SENT = 4_000_000;
/** One result, in characters of JSON. */
const LONGEST_RESULT = 100_000;

/** @internal The module's side. With no calls it gives the object, and with calls their results. */
export function serveObject(exported: unknown): (...calls: (readonly [number, ...unknown[]])[]) => unknown {
  const functions: ((...args: unknown[]) => unknown)[] = [];
  const copy = JSON.stringify(exported, (_, x: unknown) => {
    if (typeof x !== 'function') return x;
    functions.push(x as never);
    return { $function: functions.length - 1 };
  });
  const resultOf = ([index, ...args]: readonly [number, ...unknown[]]): Result => {
    try {
      const value = functions[index](...args);
      const isTooLong = ((value as { length?: number } | undefined)?.length ?? 0) > LONGEST_RESULT / 5;
      return isTooLong ? { isTooLong } : { value: typeof value === 'number' && !Number.isFinite(value) ? -1 : value };
    } catch (error) {
      return error instanceof RangeError ? { isTooLong: true } : { error: messageOf(error) };
    }
  };
  return (...calls) => (calls.length === 0 ? (JSON.parse(copy) as unknown) : calls.flat().map(resultOf as never));
}

export class RemoteObject {
  readonly value: unknown;
  private readonly indices = new Map<unknown, number>();
  private readonly results = new Map<string, Result>();

  private constructor(copy: unknown) {
    this.value = JSON.parse(JSON.stringify(copy ?? null), (_, x: { $function?: unknown } | null) =>
      typeof x?.$function === 'number' ? this.standIn(x.$function) : x,
    );
  }

  static *fetch(): Campaign<RemoteObject> {
    return new RemoteObject(yield* ask());
  }

  /** Has these calls made, as far as there is room. A stand-in throws a `LimitError` on any other. */
  *prepare(calls: Iterable<Call>): Campaign<void> {
    const wanted = new Map<string, unknown[]>();
    const room = new Budget(MOST_SENT);
    for (const [fn, ...args] of calls) {
      const call = [this.indices.get(fn), ...args];
      const key = JSON.stringify(call);
      if (!room.covers(key.length)) break;
      if (this.indices.has(fn) && !this.results.has(key)) wanted.set(key, call);
    }
    if (wanted.size === 0) return;
    const results = yield* ask([...wanted.values()]);
    [...wanted.keys()].forEach((key, i) =>
      this.results.set(key, { ...(results as Result[] | undefined)?.[i] } as Result),
    );
  }

  private standIn(index: number): (...args: unknown[]) => unknown {
    const fn = (...args: unknown[]): unknown => {
      const result = this.results.get(JSON.stringify([index, ...args]));
      if (!result || 'isTooLong' in result) throw new LimitError('The test', 'maxSize', LONGEST_RESULT);
      if ('error' in result)
        throw new StateproofError(`A function of the module throws: ${String(result.error).slice(0, 500)}`);
      return result.value;
    };
    this.indices.set(fn, index);
    return fn;
  }
}

function* ask(...inputs: unknown[]): Campaign<unknown> {
  const outcome = yield inputs as never;
  if ('error' in outcome) throw new UndecidedError(`the module could not be asked. ${outcome.error}`);
  return outcome.result;
}
