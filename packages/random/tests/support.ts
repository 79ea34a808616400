import { expect } from 'vitest';

export const take = <T>(draw: () => T, count: number): T[] => Array.from({ length: count }, () => draw());

/** A foreign generator that gives these 32-bit words, and then fails. */
export const scripted =
  (...words: number[]) =>
  (): number =>
    words.shift() / 2 ** 32;

/** Checks each outcome's count against its probability, to 4.5 standard deviations, and that there is no other outcome. */
export function expectFrequencies(draw: () => unknown, probabilities: Record<string, number>, trials = 20_000): void {
  const counts = {};
  for (let i = 0; i < trials; i++) {
    const outcome = String(draw());
    counts[outcome] = (counts[outcome] ?? 0) + 1;
  }
  expect(Object.keys(counts).toSorted()).toEqual(Object.keys(probabilities).toSorted());
  for (const [outcome, p] of Object.entries(probabilities)) {
    expect(Math.abs(counts[outcome] - trials * p), outcome).toBeLessThan(4.5 * Math.sqrt(trials * p * (1 - p)));
  }
}

export const evenly = (outcomes: unknown[]) => Object.fromEntries(outcomes.map((x) => [x, 1 / outcomes.length]));
