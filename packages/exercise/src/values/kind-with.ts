import type { Contracts, Core } from '@stateproof/kernel';

/** The first kind that has this operation. So a sort can say which kind it expects, and know none by name. */
export function kindWith(registry: Core, operation: keyof Contracts): string | undefined {
  const found = registry.list().find(({ name }) => name === operation);
  return found?.from?.flat()[0];
}
