import { checkChoice, checkNumber, INTEGER, wrongValue } from '@variates/util-check';

/**
 * What becomes of an index out of range: `throw` refuses it, `normalize` counts a negative one from the end,
 * `wrap` takes it modulo the size, and `clamp` takes the nearest end.
 */
export type IndexMode = 'throw' | 'normalize' | 'wrap' | 'clamp';

export function checkMode(caller: string, name: string, value: unknown): IndexMode {
  return checkChoice(caller, name, value, ['throw', 'normalize', 'wrap', 'clamp']);
}

export function resolveIndex(caller: string, name: string, value: unknown, size: number, mode: IndexMode): number {
  const index = checkNumber(caller, name, value, INTEGER);
  if (index >= 0 && index < size) return index;
  if (size > 0 && mode === 'clamp') return index < 0 ? 0 : size - 1;
  if (size > 0 && mode === 'wrap') return ((index % size) + size) % size;
  const lowest = mode === 'normalize' ? -size : 0;
  if (index < 0 && index >= lowest) return index + size;
  throw wrongValue(caller, name, `in [${lowest}, ${size})`, index);
}
