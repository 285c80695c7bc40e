/** The parts of a plugin, typed and checked. */
import type {
  Context,
  Contribution,
  Inputs,
  Observer,
  Operand,
  Plugin,
  Simulator,
  Takes,
  Transformer,
} from '../registry/plugin.js';
import type { Kind, ValueOf } from '../registry/value.js';
import type { Trace } from '../registry/verdict.js';
import { Definition } from './definition.js';
import { quote, StateproofError } from './errors.js';

export function defineTransformer<
  const Name extends string,
  const From extends readonly Operand[],
  const To extends Kind,
  Samples extends readonly unknown[] = [],
  Args extends unknown[] = [...Inputs<From, Samples>, context?: Context],
  const Keeps extends boolean = false,
  const Cost extends number = 1,
>(
  transformer: Transformer<Name, From, To, Args, Keeps, Cost, Samples> & { readonly run: NoInfer<Takes<From>> },
): NoInfer<Transformer<Name, From, To, Args, Keeps, Cost, Samples>> {
  const required = { name: 'string', from: 'list', to: 'string', run: 'function' };
  const optional = {
    law: 'function',
    assumes: 'function',
    ensures: 'function',
    alphabet: 'list',
    parameters: 'list',
    keepsLanguage: 'boolean',
    cost: 'number',
    summary: 'string',
  };
  return checked('transformer', transformer, required, optional);
}

export function defineObserver<
  const Name extends string,
  const From extends readonly Operand[],
  Run extends Takes<From>,
>(observer: Observer<Name, From, Run>): NoInfer<Observer<Name, From, Run>> {
  return checked('observer', observer, { name: 'string', from: 'list', run: 'function' }, { summary: 'string' });
}

export function defineSimulator<const K extends Kind, Run extends Trace = never>(
  simulator: Simulator<K, ValueOf<K>, Run>,
): Simulator<K, ValueOf<K>, Run> {
  return checked(
    'simulator',
    simulator,
    { kind: 'string', apply: 'function' },
    { trace: 'function', applyToText: 'function' },
  );
}

export function definePlugin<const P extends Plugin>(plugin: P): P {
  const lists = {
    requires: 'list',
    simulators: 'list',
    transformers: 'list',
    observers: 'list',
    refusals: 'list',
    examples: 'list',
    provides: 'list',
  };
  const records = { constructors: 'object', tools: 'object', elsewhere: 'object' };
  for (const part of Array.isArray(plugin?.transformers) ? plugin.transformers : []) defineTransformer(part as never);
  for (const part of Array.isArray(plugin?.observers) ? plugin.observers : []) defineObserver(part as never);
  for (const part of Array.isArray(plugin?.simulators) ? plugin.simulators : []) defineSimulator(part as never);
  for (const part of Array.isArray(plugin?.provides) ? plugin.provides : []) {
    if (typeof (part as Contribution | undefined)?.extension !== 'string')
      throw new StateproofError(
        `What a plugin provides comes from an extension point, as in fileFormats.of(…), but one entry is ${quote(part)}.`,
      );
  }
  return checked('plugin', plugin, { name: 'string' }, { ...lists, ...records });
}

/** Each registry defines its plugins again, and a part is frozen once it has been checked. */
const checkedAs = new WeakMap<object, string>();

/** Modules run without a type check, so the shapes above are checked here as well. */
export function checked<T>(
  what: string,
  part: T,
  required: Record<string, string>,
  optional: Record<string, string>,
): T {
  if (checkedAs.get(part as object) === what) return part;
  const types = { ...required, ...optional };
  const definition = new Definition(what, part, Object.keys(types));
  for (const [field, type] of Object.entries(types)) {
    const given = definition.get(field);
    if (given === undefined && field in optional) continue;
    if ((Array.isArray(given) ? 'list' : typeof given) === type) continue;
    definition.expected(field, `${type === 'object' ? 'an' : 'a'} ${type}`, given);
  }
  if (Number(definition.get('cost')) < 1) definition.expected('cost', '1 or more', definition.get('cost'));
  if (Array.isArray(definition.get('alphabet'))) definition.names('alphabet', 'symbol');
  for (const field of ['alphabet', 'parameters']) {
    const list = definition.get(field);
    if (Array.isArray(list) && list.length === 0)
      definition.fault(field, 'the list is empty, which would test nothing.');
  }
  definition.finish();
  checkedAs.set(part as object, what);
  return Object.freeze(part);
}
