import { Normal } from '@variates/distribution-normal';
import { Poisson } from '@variates/distribution-poisson';
import { createRng } from '@variates/prng-default';
import { expect, it } from 'vitest';
import * as tests from './all.ts';

const TRIALS = 2000;
const normal = new Normal(0, 1);
const poisson = new Poisson(3);
const groups = (draw, size) => [draw(size), draw(size + 6), draw(size + 2)];

function dice(rng) {
  const counts = Array(6).fill(0);
  for (let i = 0; i < 120; i++) counts[Math.floor(6 * rng())]++;
  return counts;
}

// The last field marks a statistic with few values, whose rate may fall short of alpha.
it.each(
  [
    ['anova', (draw) => tests.anova(groups(draw, 4))],
    ['bartlett', (draw) => tests.bartlett(groups(draw, 8))],
    ['levene', (draw) => tests.levene(groups(draw, 60))],
    ['brownForsythe', (draw) => tests.brownForsythe(groups(draw, 60))],
    ['one-sample tTest', (draw) => tests.tTest(draw(4), 0, { alternative: 'less' })],
    ['paired tTest', (draw) => tests.tTest(draw(5), draw(5), { paired: true })],
    ["Student's tTest", (draw) => tests.tTest(draw(3), draw(7), { equalVariance: true })],
    [
      "Welch's tTest",
      (draw) =>
        tests.tTest(
          draw(10).map((value) => 4 * value),
          draw(25),
        ),
    ],
    ['exact mannWhitney', (draw) => tests.mannWhitney(draw(6), draw(8)), true],
    ['mannWhitney with ties', (_, rng) => tests.mannWhitney(poisson.samples(30, rng), poisson.samples(40, rng))],
    ['one-sample kolmogorovSmirnov', (draw) => tests.kolmogorovSmirnov(draw(12), normal)],
    ['two-sample kolmogorovSmirnov', (draw) => tests.kolmogorovSmirnov(draw(15), draw(22)), true],
    ['andersonDarling', (draw) => tests.andersonDarling(draw(8), normal)],
    ['hsic', (draw) => tests.hsic(draw(40), draw(40))],
    ['chiSquare', (_, rng) => tests.chiSquare(dice(rng))],
    ['chiSquareFit', (_, rng) => tests.chiSquareFit(poisson.samples(100, rng), poisson)],
  ].map(([name, run, discrete = false]) => ({ name, run, discrete })),
)('$name rejects a true hypothesis one time in twenty', ({ name, run, discrete }) => {
  const rng = createRng(name);
  let rejected = 0;
  for (let i = 0; i < TRIALS; i++) rejected += run((n) => normal.samples(n, rng), rng).rejected;
  const margin = 3.5 * Math.sqrt((0.05 * 0.95) / TRIALS);
  expect(rejected / TRIALS).toBeLessThan(0.05 + margin);
  expect(rejected / TRIALS).toBeGreaterThan((discrete ? 0.04 : 0.05) - margin);
});
