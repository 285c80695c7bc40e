/** The types of a registry's methods, worked out from its plugins in the way that `Dispatcher` chooses at run time. */
import type { RunOptions } from '../toolkit/budget.js';
import type { Plugin, Simulator } from './plugin.js';
import type { Value } from './value.js';
import type { WordInput } from '../toolkit/word.js';

type Listed<P, Field extends string> = P extends { readonly [F in Field]: readonly (infer Item)[] } ? Item : never;
type Recorded<P, Field extends string> = P extends { readonly [F in Field]: infer Items } ? Items : never;
type Intersection<U> = (U extends unknown ? (x: U) => void : never) extends (x: infer I) => void ? I : never;
type Or<A, B> = [A] extends [never] ? B : A;

type TraceOf<S> =
  S extends Simulator<infer K, never, infer Run>
    ? { name: 'trace'; from: readonly [K]; run: (x: never, word: WordInput, options?: RunOptions) => Run }
    : never;
type OperationOf<P> = Listed<P, 'transformers'> | Listed<P, 'observers'> | TraceOf<Listed<P, 'simulators'>>;
type Named<P, Name> = Extract<OperationOf<P>, { name: Name }>;
type KindsIn<Operand> = Operand extends readonly (infer K)[] ? K : Operand;

/** `K`, and the kinds at distance 1 from it in the conversion graph. */
type Near<T, K> = T extends { from: readonly [infer From]; to: infer To; keepsLanguage?: true; cost?: 1 }
  ? K | (K extends KindsIn<From> ? To : never)
  : K;
type Meets<From, Kinds> = [From, Kinds] extends [readonly [infer F, ...infer Fs], readonly [infer K, ...infer Ks]]
  ? [KindsIn<F> & K] extends [never]
    ? false
    : Meets<Fs, Ks>
  : true;
type Fitting<O, Kinds> = O extends { from: infer From } ? (Meets<From, Kinds> extends true ? O : never) : never;
type Latest<Ps, Name, Kinds> = Ps extends readonly [...infer Earlier, infer Last]
  ? Or<Fitting<Named<Last, Name>, Kinds>, Latest<Earlier, Name, Kinds>>
  : never;

/** The operation that fits as it is; or those that fit after one cheap conversion; or any of that name. */
type Chosen<Ps extends readonly unknown[], Name, Kinds extends readonly unknown[]> = string extends Kinds[number]
  ? Named<Ps[number], Name>
  : Or<
      Latest<Ps, Name, Kinds>,
      Or<
        Fitting<Named<Ps[number], Name>, { [I in keyof Kinds]: Near<Listed<Ps[number], 'transformers'>, Kinds[I]> }>,
        Named<Ps[number], Name>
      >
    >;
type For<Ps extends readonly unknown[], Name, A, B = undefined> = A extends Value
  ? Chosen<Ps, Name, [A['kind'], ...(B extends Value ? [B['kind']] : [])]>
  : never;
type ForPair<Ps extends readonly unknown[], Name, A, B> = B extends Value ? For<Ps, Name, A, B> : never;

type Run<O> = O extends { run: infer F } ? F : never;
type Result<O> = Run<O> extends (...args: never) => infer R ? R : never;
type AfterOne<O> = O extends { run: (a: never, ...rest: infer R) => unknown } ? R : never;
type AfterTwo<O> = O extends { run: (a: never, b: never, ...rest: infer R) => unknown } ? R : never;

export interface Unary<Ps extends readonly unknown[], Name> {
  <A extends Value>(x: A, ...rest: AfterOne<Named<Ps[number], Name>>): Result<For<Ps, Name, A>>;
}

export interface Binary<Ps extends readonly unknown[], Name> {
  <A extends Value, B extends Value>(
    a: A,
    b: B,
    ...rest: AfterTwo<Named<Ps[number], Name>>
  ): Result<ForPair<Ps, Name, A, B>>;
}

type Method<Ps extends readonly unknown[], Name, O = Named<Ps[number], Name>> = [O] extends [{ from: { length: 1 } }]
  ? Unary<Ps, Name>
  : [O] extends [{ from: { length: 2 } }]
    ? Binary<Ps, Name>
    : Intersection<Run<O>>;

type NameOf<O> = O extends { name: infer Name extends string } ? Name : never;
type Bound<Tools> = { readonly [Name in keyof Tools]: Tools[Name] extends (registry: never) => infer M ? M : never };

export type Methods<Ps extends readonly Plugin[]> = Intersection<Recorded<Ps[number], 'constructors'>> &
  Bound<Intersection<Recorded<Ps[number], 'tools'>>> & {
    readonly [Name in NameOf<OperationOf<Ps[number]>>]: Method<Ps, Name>;
  };
