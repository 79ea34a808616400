import { seedSection } from './sections.ts';
import type { Rng, StateArray, StdlibMembers } from './types.ts';

/** Gives `target` stdlib's members, for a generator whose state has that library's layout. */
export function withStdlibMembers<T extends object, State extends StateArray>(
  target: T,
  generator: () => Rng<unknown, State>,
): T & StdlibMembers<State> {
  return Object.defineProperties(target, {
    seed: { get: () => seedSection(generator().state) },
    seedLength: { get: () => seedSection(generator().state).length },
    state: {
      get: () => generator().state,
      set(state: State) {
        generator().state = state;
      },
    },
    stateLength: { get: () => generator().stateLength },
    byteLength: { get: () => generator().byteLength },
  }) as T & StdlibMembers<State>;
}
