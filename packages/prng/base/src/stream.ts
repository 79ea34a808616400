import type { Algorithm } from './algorithm.ts';
import { type Engine, Source } from './source.ts';
import type { StateArray } from './types.ts';

/** 4 KB: large enough to hide the call into WebAssembly, small enough to stay in the first-level cache. */
const LARGEST_BLOCK = 512;

/** An algorithm in motion. A shared state is never read ahead, so the array is always exact for its other users. */
export class Stream<S, State extends StateArray> implements Engine {
  readonly algorithm: Algorithm<S, State>;
  readonly source: Source;
  readonly uint32: (() => number) | undefined;
  /** Stands at the end of the source's block. */
  state: State;
  private readonly shared: boolean;

  constructor(algorithm: Algorithm<S, State>, state: State, shared: boolean) {
    this.algorithm = algorithm;
    this.state = state;
    this.shared = shared;
    this.uint32 = algorithm.uint32 && this.stepper(algorithm.uint32);
    this.source = new Source(this);
  }

  /** A function that applies `step` to the state. For algorithms that are not read ahead. */
  stepper(step: (state: State) => number): () => number {
    return (): number => {
      const value = step(this.state);
      this.publish();
      return value;
    };
  }

  refill(source: Source): void {
    if (this.shared || this.algorithm.rewind === undefined) {
      source.block[0] = this.algorithm.next(this.state);
      source.end = 1;
      this.publish();
    } else {
      // Blocks grow with use, so a generator that draws little costs little.
      if (source.end > 0 && source.end < LARGEST_BLOCK)
        source.block = new Float64Array(Math.min(8 * source.end, LARGEST_BLOCK));
      this.fill(source.block);
      source.end = source.block.length;
    }
    source.index = 0;
  }

  fill(out: Float64Array): void {
    const { algorithm, state } = this;
    if (algorithm.fill) algorithm.fill(state, out);
    else for (let i = 0; i < out.length; i++) out[i] = algorithm.next(state);
    this.publish();
  }

  /** A copy of the state at the next number to be drawn. */
  save(): State {
    const state = this.state.slice() as State;
    this.algorithm.rewind?.(state, this.source.end - this.source.index);
    this.algorithm.seal?.(state);
    return state;
  }

  /** Moves to a saved state. A shared array is overwritten if the lengths agree, and otherwise replaced by the new one. */
  load(saved: unknown): void {
    const state = this.algorithm.check(saved);
    if (!this.shared) this.state = state.slice() as State;
    else if (state.length === this.state.length) this.state.set(state);
    else this.state = state;
    this.source.index = this.source.end = 0;
  }

  private publish(): void {
    if (this.shared) this.algorithm.seal?.(this.state);
  }
}
