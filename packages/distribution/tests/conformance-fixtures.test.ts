import { createHash } from 'node:crypto';
import { restoreDistribution } from '@variates/distribution-restore';
import { createRng } from '@variates/prng-default';
import { describe, expect, test } from 'vitest';
import { expectClose, readFixture } from '../../../tools/testing/src/numbers.ts';
import { LAWS } from './laws.ts';

const scipy = readFixture(new URL('fixtures/moments.json', import.meta.url)).laws;

describe.each(LAWS)('$name', ({ name, cases }) => {
  test.runIf(name in scipy)("has SciPy's moments and entropy", () => {
    for (const [i, values] of scipy[name].entries()) {
      for (const key in values) expectClose(cases[i].law[key], values[key], 1e-9, `${cases[i].label}.${key}`, 1);
    }
  });

  // The snapshot is stored data and seeded numbers. JSON never changes, and draws only with a changeset that says so.
  test('keeps its JSON and its draws', () => {
    const pinned = cases.map(({ law }) => {
      const json = JSON.stringify(law);
      const restored = restoreDistribution(JSON.parse(json));
      expect(restored.params).toEqual(law.params);
      // Enough draws to reach a ziggurat's tail, in single precision so that the last bit of Math.pow does not matter.
      const draws = restored.fill(new Float32Array(20_000), createRng(name));
      return `${json} ${draws[0].toPrecision(7)} ${createHash('sha256').update(draws).digest('hex').slice(0, 12)}`;
    });
    expect(pinned.join('\n').replaceAll('"', "'")).toMatchSnapshot();
  });
});
