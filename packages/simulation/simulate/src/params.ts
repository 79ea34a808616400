import { show, wrongType } from '@variates/util-check';

/** Refuses what a structured clone would reject, or would silently strip of its methods. */
function checkData(name: string, value: unknown, seen: Set<unknown>): void {
  if (typeof value === 'function' || typeof value === 'symbol')
    throw wrongType('simulate', name, 'data that can be sent to a worker', value);
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value) || seen.has(value)) return;
  seen.add(value);
  const prototype: unknown = Object.getPrototypeOf(value);
  if (show(value) === 'Object' && prototype !== null && Object.getPrototypeOf(prototype) !== null) {
    throw new TypeError(
      `simulate: ${name} must be plain data, got an instance of ${value.constructor.name}, which would lose its methods`,
    );
  }
  const entries = value instanceof Map || value instanceof Set ? [...value].entries() : Object.entries(value);
  for (const [key, item] of entries) if (typeof item !== 'number') checkData(`${name}.${key}`, item, seen);
}

/** A copy of the parameters that later changes by the caller do not reach. */
export function snapshot(params: unknown): unknown {
  checkData('params', params, new Set());
  return structuredClone(params);
}
