import type { RunOptions } from './budget.js';
import { Dispatcher, notAValue } from './dispatch.js';
import { quote, StateproofError } from './errors.js';
import { fromJSON, toJSON, type Json } from './json.js';
import type { Methods } from './methods.js';
import { operationsOf, type Entry } from './operations.js';
import { definePlugin, type Context, type Plugin } from './plugin.js';
import { isValue, type Kind, type Value, type ValueOf } from './value.js';
import { isAccept, type Verdict } from './verdict.js';
import type { WordInput } from './word.js';

/** What every registry can do, whatever its plugins. */
export interface Core {
  readonly plugins: readonly Plugin[];
  readonly apply: (x: Value, word: WordInput, options?: RunOptions) => Verdict;
  /** Throws an `UndecidedError` where `apply` would say `unknown`. */
  readonly accepts: (x: Value, word: WordInput, options?: RunOptions) => boolean;
  /** The same language as another kind, by the shortest path of conversions. */
  readonly convert: <K extends Kind>(x: Value, kind: K, context?: Context) => ValueOf<K>;
  readonly toJSON: (x: Value) => Json;
  /** Validates JSON, parsed or as text. */
  readonly fromJSON: (data: unknown) => ValueOf<Kind>;
  /** Calls a transformer or an observer whose name is known only at run time. */
  readonly call: (name: string, ...args: readonly unknown[]) => unknown;
  readonly supports: (name: string, ...operands: readonly Value[]) => 'directly' | 'by conversion' | false;
  /** Who supplies what, in the order of the plugins. */
  readonly list: () => Entry[];
}

export interface Extensible<Ps extends readonly Plugin[]> {
  /** A new registry with these plugins added. This one does not change. */
  readonly use: <const More extends readonly Plugin[]>(...plugins: More) => Registry<[...Ps, ...More]>;
}

export type Registry<Ps extends readonly Plugin[] = []> = Core & Extensible<Ps> & Methods<Ps>;

export function createRegistry<const Ps extends readonly Plugin[]>(given: Ps): Registry<Ps> {
  const plugins = checkPlugins(given);
  const dispatcher = new Dispatcher(plugins);
  const call = (name: string, ...args: readonly unknown[]): unknown => dispatcher.call(name, args);
  const apply: Core['apply'] = (x, word, options) => dispatcher.call('apply', [x, word, options]) as Verdict;
  const core: Core & { use: (...more: Plugin[]) => unknown } = {
    plugins,
    apply,
    accepts: (x, word, options) => isAccept(apply(x, word, options)),
    convert: (x, kind, context) => dispatcher.convert(x, kind, context) as never,
    toJSON: (x) => toJSON(isValue(x) ? dispatcher.validated(x) : x),
    fromJSON: (data) => fromJSON(dispatcher, data) as never,
    call,
    supports(name, ...operands) {
      const plan = dispatcher.plan(
        name,
        operands.map((x) => kindOf(name, x)),
      );
      if (!plan?.operation.run) return false;
      return plan.routes.every((route) => route.cost === 0) ? 'directly' : 'by conversion';
    },
    list: () => plugins.flatMap(operationsOf).map(entryOf),
    use: (...more) => createRegistry([...plugins, ...more]),
  };

  const methods = new Map<string, unknown>();
  for (const { name, role, plugin } of dispatcher.operations) {
    if (methods.has(name) || name === 'apply') continue;
    if (Object.hasOwn(core, name))
      throw new StateproofError(`The plugin ${plugin} cannot use the reserved name "${name}".`);
    if (role === 'constructor') methods.set(name, dispatcher.constructors.get(name));
    else if (role === 'tool') methods.set(name, plugins.findLast(({ tools }) => tools?.[name])?.tools?.[name](core));
    else methods.set(name, (...args: unknown[]) => call(name, ...args));
  }
  const registry = { ...Object.fromEntries(methods), ...core };
  for (const name of dispatcher.elsewhere.keys()) {
    // Calling what is not installed names its package, where it would otherwise be "not a function".
    if (!methods.has(name)) Object.defineProperty(registry, name, { value: () => call(name) });
  }
  return Object.freeze(registry) as Registry<Ps>;
}

function checkPlugins(given: readonly Plugin[]): readonly Plugin[] {
  if (!Array.isArray(given))
    throw new StateproofError(`createRegistry needs a list of plugins, but got ${quote(given)}.`);
  const plugins = [...new Set((given as Plugin[]).map(definePlugin).reverse())].reverse();
  for (const { name, requires = [] } of plugins) {
    const missing = requires.find((required) => !plugins.some((plugin) => plugin.name === required));
    if (missing === undefined) continue;
    throw new StateproofError(`The plugin ${name} requires the plugin ${quote(missing)}. Add that to the registry.`);
  }
  return Object.freeze(plugins);
}

function kindOf(operation: string, x: unknown): string {
  if (isValue(x)) return x.kind;
  throw notAValue(operation, x);
}

const entryOf = ({ role, name, from, to, plugin, summary, reason }: Entry): Entry => ({
  role,
  name,
  from,
  to,
  plugin,
  summary,
  reason,
});
