/** Combined machines: programs whose statements are Turing machines. */
import {
  BLANK,
  Definition,
  DefinitionError,
  didYouMean,
  fault,
  freeze,
  isValue,
  quote,
  type Value,
} from '@stateproof/kernel';
import { valid } from '../constructors.js';
import { symbolsOf, type LeftEnd, type Tm } from '../kinds.js';
import { checkJumps } from './labels.js';

export type CtmStep =
  | Tm
  | Ctm
  | readonly CtmStep[]
  | { readonly label: string }
  | { readonly goto: string }
  | { readonly branch: { readonly [symbol: string]: CtmStep | undefined } }
  /** Binds the symbol under the head to a name, for the `steps` to write. */
  | { readonly capture: string; readonly steps: CtmStep }
  | { readonly write: string };

export interface Ctm extends Value {
  readonly kind: 'ctm';
  readonly steps: readonly CtmStep[];
}

declare global {
  interface StateproofKinds {
    ctm: Ctm;
  }
}

/** The tape that all the machines of a ctm share. */
export interface SharedTape {
  readonly symbols: readonly string[];
  /** Absent until some machine settles them. */
  readonly conventions?: { readonly blank: string; readonly leftEnd: LeftEnd };
}

const DEEPEST = 200;
const MOST_STEPS = 1_000_000;
const FORMS = ['label', 'goto', 'branch', 'capture', 'write'];

const tapes = new WeakMap<object, SharedTape>();

export const sharedTapeOf = (m: Ctm): SharedTape => tapes.get(m) as SharedTape;

export const validCtm = (m: Ctm): Ctm => (tapes.has(m) ? m : ctm(m));

export function ctm(description: {
  readonly kind?: string;
  readonly alphabet: readonly string[];
  readonly steps: readonly CtmStep[];
}): Ctm {
  return construct(description, 0);
}

function construct(description: unknown, outerDepth: number): Ctm {
  const definition = new Definition('combined machine', description, ['alphabet', 'steps']);
  const declared = definition.names('alphabet', 'symbol').list;
  const symbols = new Set(declared);
  let conventions: SharedTape['conventions'];
  /** Checks that wait until every machine's symbols are known. */
  const later: (() => void)[] = [];
  let count = 0;

  function readMachine(given: Value, path: string, depth: number): CtmStep {
    // Inside JSON, a machine is JSON too.
    const data = definition.text(0) === '0' && !Object.isFrozen(given) ? { format: 1, ...given } : given;
    const m = given.kind === 'tm' ? valid(data as Tm) : tapes.has(given) ? (given as Ctm) : construct(data, depth);
    const own =
      m.kind === 'tm'
        ? { symbols: symbolsOf(m), conventions: { blank: m.blank, leftEnd: m.leftEnd } }
        : sharedTapeOf(m);
    for (const symbol of own.symbols) symbols.add(symbol);
    conventions ??= own.conventions;
    if (own.conventions && JSON.stringify(own.conventions) !== JSON.stringify(conventions)) {
      definition.fault(
        path,
        'this machine has another blank or leftEnd than those before it, and they all share one tape.',
      );
    }
    return m;
  }

  function read(given: unknown, path: string, captured: readonly string[], depth: number): CtmStep {
    if (depth > DEEPEST || ++count > MOST_STEPS) {
      throw new DefinitionError('combined machine', [
        fault('steps', 'invalid', `the limits are ${MOST_STEPS} steps, nested ${DEEPEST} deep.`),
      ]);
    }
    if (Array.isArray(given)) return Array.from(given, (step, i) => read(step, `${path}[${i}]`, captured, depth + 1));
    if (isValue(given) && (given.kind === 'tm' || given.kind === 'ctm')) {
      try {
        return readMachine(given, path, depth + 1);
      } catch (error) {
        if (!(error instanceof DefinitionError)) throw error;
        for (const { field, message } of error.faults) definition.fault(`${path}.${field}`, message);
        return [];
      }
    }
    const step = (typeof given === 'object' && given !== null ? given : {}) as Record<string, unknown>;
    const keys = Object.keys(step);
    const form = FORMS.find((key) => keys.sort().join() === (key === 'capture' ? 'capture,steps' : key));
    const name = definition.text(form && step[form]);
    if (form === 'branch' && typeof name === 'object' && name !== null && !Array.isArray(name)) {
      const arms = Object.entries(name).filter(([, arm]) => arm !== undefined);
      later.push(() =>
        arms.forEach(([symbol]) =>
          definition.member(`${path}.branch`, Definition.among('tape symbol', [...symbols]), symbol),
        ),
      );
      return {
        branch: Object.fromEntries(
          arms.map(([symbol, arm]) => [symbol, read(arm, `${path}.branch.${symbol}`, captured, depth + 1)]),
        ),
      };
    }
    if (form === undefined || form === 'branch' || typeof name !== 'string' || name === '') {
      const forms = 'a tm, a ctm, a list of steps, { label }, { goto }, { branch }, { capture, steps } or { write }';
      definition.fault(
        path,
        `expected ${forms}, but got ${isValue(given) ? `a ${given.kind}` : quote(given)}.${form ? '' : didYouMean(keys[0] ?? '', FORMS)}`,
      );
      return [];
    }
    later.push(() => {
      if (form === 'capture' && symbols.has(name))
        definition.fault(path, `${quote(name)} is a tape symbol, so it cannot name a variable.`);
      if (form !== 'write' || symbols.has(name) || captured.includes(name)) return;
      definition.fault(
        path,
        `there is no tape symbol or captured variable ${quote(name)} here.${didYouMean(name, [...captured, ...symbols])}`,
      );
    });
    return form === 'capture'
      ? { capture: name, steps: read(step.steps, `${path}.steps`, [...captured, name], depth + 1) }
      : ({ [form]: name } as CtmStep);
  }

  const steps = read(definition.list('steps', 'steps') ?? [], 'steps', [], outerDepth) as CtmStep[];
  const blank = conventions?.blank ?? BLANK;
  symbols.add(blank);
  for (const check of later) check();
  checkJumps(steps, (path, message) => definition.fault(path, message));
  definition.finish();
  const m = freeze({ kind: 'ctm' as const, alphabet: declared.filter((symbol) => symbol !== blank), steps });
  tapes.set(m, { symbols: [...symbols], conventions });
  return m;
}
