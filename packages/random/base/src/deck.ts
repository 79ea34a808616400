// The Fisher-Yates shuffle from the front (Knuth, TAOCP 2, 3.4.2), on an array or on a range that is never written out.
// Both take the same numbers and give the same order.
import type { Source } from '@variates/prng-base/internal';
import { below, between } from './integers.ts';

/** Swaps a uniform choice of `count` items to the front, in random order. */
export function shuffleFront<T>(source: Source, items: { length: number; [index: number]: T }, count: number): void {
  const n = items.length;
  for (let i = 0; i < count && i < n - 1; i++) {
    const j = i + below(source.begin(), n - i);
    const item = items[j];
    items[j] = items[i];
    items[i] = item;
  }
}

/** A `Map` holds 2^24 entries in V8, and deleted ones count until it is rebuilt. */
const MAP_ROOM = 8_000_000;

/** Deals the integers of [min, max] in random order. It remembers only the places that a swap has changed. */
export class Deck {
  private readonly moved: Map<number, number>[] = [new Map()];
  private top: number;
  private readonly max: number;

  constructor(min: number, max: number) {
    this.top = min;
    this.max = max;
  }

  get empty(): boolean {
    return this.top > this.max;
  }

  deal(source: Source): number {
    const { top, max, moved } = this;
    const place = top === max ? top : between(source.begin(), top, max);
    this.top++;
    const first = this.take(top);
    if (place === top) return first;
    const card = this.take(place);
    if (moved[0].size >= MAP_ROOM) moved.unshift(new Map());
    moved[0].set(place, first);
    return card;
  }

  private take(place: number): number {
    for (const map of this.moved) {
      const card = map.get(place);
      if (card !== undefined && map.delete(place)) return card;
    }
    return place;
  }
}
