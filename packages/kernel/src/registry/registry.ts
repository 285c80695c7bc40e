/** A registry is an immutable list of plugins, with a method for each of their operations. */
import { definePlugin } from '../toolkit/define.js';
import { quote, StateproofError } from '../toolkit/errors.js';
import { notAValue } from '../toolkit/misuse.js';
import { Dispatcher } from './dispatch.js';
import { fromJSON, toJSON } from './json.js';
import type { Methods } from './methods.js';
import { operationsOf } from './operations.js';
import type { Core, Entry, Plugin } from './plugin.js';
import { isValue } from './value.js';
import { isAccept, type Verdict } from './verdict.js';

export interface Extensible<Ps extends readonly Plugin[]> {
  /** A new registry with these plugins added. This one does not change. */
  readonly use: <const More extends readonly Plugin[]>(...plugins: More) => Registry<[...Ps, ...More]>;
}

export type Registry<Ps extends readonly Plugin[] = []> = Core & Extensible<Ps> & Methods<Ps>;

export function createRegistry<const Ps extends readonly Plugin[]>(given: Ps): Registry<Ps> {
  const plugins = checkPlugins(given);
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
  const dispatcher: Dispatcher = new Dispatcher(plugins, core);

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
