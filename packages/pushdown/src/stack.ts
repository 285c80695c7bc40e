import type { Word } from '@stateproof/kernel';

/** A stack that is never changed, so that the configurations of a run share their lower parts. */
export class Stack {
  static readonly EMPTY = new Stack('', undefined, 0);

  private constructor(
    private readonly top: string,
    private readonly below: Stack | undefined,
    readonly height: number,
  ) {}

  /** Pushes `symbols`, the first of them last. */
  push(symbols: Word): Stack {
    return symbols.reduceRight<Stack>((stack, symbol) => new Stack(symbol, stack, stack.height + 1), this);
  }

  /** What lies below `symbols`, if they are on top. */
  pop(symbols: Word): Stack | undefined {
    return symbols.reduce<Stack | undefined>(
      (stack, symbol) => (stack?.top === symbol ? stack.below : undefined),
      this,
    );
  }

  /** The top comes first. */
  toArray(most = Infinity): string[] {
    const symbols = this.below ? [this.top] : [];
    for (let stack = this.below; stack?.below && symbols.length < most; stack = stack.below) symbols.push(stack.top);
    return symbols;
  }
}
