/** This file compiles only while each built-in operation that has a contract returns what the contract says. */
import type { Contracts } from '@stateproof/kernel';
import type { StandardPlugins } from './standard.js';

type Listed<P, Field extends string> = P extends { readonly [F in Field]: readonly (infer Item)[] } ? Item : never;
type Operation = Listed<StandardPlugins[number], 'observers'> | Listed<StandardPlugins[number], 'transformers'>;

type Breaches<O> = O extends { name: infer Name extends keyof Contracts; run: (...operands: never) => infer Result }
  ? [Result] extends [ReturnType<Contracts[Name]>]
    ? never
    : Name
  : never;

type None<Names extends never> = Names;

export type Conformance = None<Breaches<Operation>>;
