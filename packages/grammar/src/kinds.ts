import type { Among, Grammar, Word } from '@stateproof/kernel';

export type CfgRule = readonly [nonterminal: string, symbols: Word];
export type CsgRule = readonly [left: Word, right: Word];

export interface Rg extends Grammar<CfgRule> {
  readonly kind: 'rg';
}

export interface Cfg extends Grammar<CfgRule> {
  readonly kind: 'cfg';
}

/** Its rules may shrink, so it covers unrestricted grammars. */
export interface Csg extends Grammar<CsgRule> {
  readonly kind: 'csg';
}

export type ContextFree = Rg | Cfg;
export type AnyGrammar = Rg | Cfg | Csg;

declare global {
  interface StateproofKinds {
    rg: Rg;
    cfg: Cfg;
    csg: Csg;
  }
}

export type Rows = readonly (readonly (string | readonly string[])[])[];

/** The literal names in column `I` of the rules must be `Declared`. */
type Side<Rules extends Rows, I extends number, Declared> = readonly Among<Rules[number][I][number], Declared>[];

/** Literal names must be declared in `nonterminals` and `alphabet`. Computed ones are checked at run time. */
export interface GrammarDescription<N, A, Start, Rules extends Rows, Left extends 'one' | 'many'> {
  readonly kind?: string;
  readonly nonterminals: readonly N[];
  readonly alphabet: readonly A[];
  readonly start: string extends Start ? Start : NoInfer<N>;
  readonly rules: number extends Rules[number]['length']
    ? Rules
    : NoInfer<
        readonly (readonly [
          Left extends 'one' ? Among<Rules[number][0], N> : Side<Rules, 0, N | A>,
          Side<Rules, 1, N | A | '' | 'ε' | 'λ'>,
        ])[]
      >;
}

/** The rules of any grammar, each with a list on both sides. */
export const rewritesOf = (g: AnyGrammar): readonly CsgRule[] =>
  g.kind === 'csg' ? g.rules : g.rules.map(([left, right]) => [[left], right]);
