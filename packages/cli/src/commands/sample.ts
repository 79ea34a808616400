import { createRng } from '@variates/prng-default';
import type { Seed } from '../arguments.ts';
import { type Io, write } from '../io.ts';
import { lawFrom } from '../laws.ts';

const BLOCK = 4096;

/** JSON has no infinity, but every parser reads a number past the largest double as one. */
const asJsonNumbers = (text: string): string => text.replaceAll('Infinity', '1e999');

export async function sample(
  name: string,
  params: string[],
  options: { count: number; seed?: Seed; json?: boolean },
  io: Io,
): Promise<void> {
  const { count, json } = options;
  const law = lawFrom(name, params);
  const rng = createRng(options.seed);
  const block = new Float64Array(BLOCK);
  if (json) await write(io, '[');
  for (let done = 0; done < count; done += BLOCK) {
    const draws = law.fill(block.subarray(0, count - done), rng);
    await write(io, json ? (done > 0 ? ',' : '') + asJsonNumbers(draws.join()) : `${draws.join('\n')}\n`);
  }
  if (json) await write(io, ']\n');
}
