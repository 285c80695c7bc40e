/** Where the states of a machine were drawn, so that writing it again keeps the layout. No verdict depends on this. */
import type { Value } from '@stateproof/kernel';

export type Point = readonly [x: number, y: number];

export const positions = new WeakMap<Value, ReadonlyMap<string, Point>>();
