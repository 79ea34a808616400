import type { Algorithm } from './algorithm.ts';
import { type Engine, Source } from './source.ts';
import type { StateArray } from './types.ts';

/**
 * Blocks grow with use, so a generator that draws little costs little. V8 allocates 64 bytes ten times as fast as
 * more; 4 KB hide the call into WebAssembly and stay in the first-level cache.
 */
const blockLength = (refills: number): number => (refills < 6 ? 8 : refills < 10 ? 128 : 512);

/** An algorithm in motion. A shared state is never read ahead, so the array is always exact for its other users. */
export class Stream<S, State extends StateArray> implements Engine {
  readonly algorithm: Algorithm<S, State>;
  readonly source: Source;
  readonly uint32: (() => number) | undefined;
  /** Stands at the end of the source's block. */
  state: State;
  private readonly shared: boolean;
  private refills: number = 0;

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
      if (source.block.length < 512) {
        const length = blockLength(this.refills++);
        if (length > source.block.length) source.block = new Float64Array(length);
      }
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

  /** Call this after changing `state`. */
  publish(): void {
    if (this.shared) this.algorithm.seal?.(this.state);
  }
}
