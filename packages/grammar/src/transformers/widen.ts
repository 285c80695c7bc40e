/** Each kind of grammar is a special case of the next. */
import { contextFree, csg, valid } from '../constructors.js';
import { finished } from '../draft.js';
import { rewritesOf, type AnyGrammar, type Cfg, type ContextFree, type Csg } from '../kinds.js';

export function toCfg(g: ContextFree): Cfg {
  return finished(contextFree(g));
}

export function toCsg(g: AnyGrammar): Csg {
  return csg({ ...g, rules: rewritesOf(valid(g)) });
}
