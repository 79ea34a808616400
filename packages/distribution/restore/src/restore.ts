import type { Distribution, DistributionJson } from '@variates/distribution-base';
import { JSON_VERSION } from '@variates/distribution-base/internal';
import { wrongType, wrongValue } from '@variates/util-check';
import { LAWS } from './laws.gen.ts';

const CALLER = 'restoreDistribution';

/**
 * Rebuilds a distribution from its JSON.
 *
 * @remarks
 * It knows every law, so a bundler will include them all.
 *
 * @param json - The parsed JSON of a distribution, from this or any earlier release.
 * @returns The same law.
 * @throws RangeError if the JSON names an unknown law, lacks a parameter or comes from a later format.
 *
 * @example
 * ```ts
 * const text = JSON.stringify(new Gamma(2, 4));
 * restoreDistribution(JSON.parse(text)).mean; // => 0.5
 * ```
 */
export function restoreDistribution(json: unknown): Distribution {
  if (typeof json !== 'object' || json === null)
    throw wrongType(CALLER, 'json', 'the parsed JSON of a distribution', json);
  const { version, name, params } = json as Partial<DistributionJson>;
  if (version !== JSON_VERSION) throw wrongValue(CALLER, 'json.version', `${JSON_VERSION}`, version);
  const Law = LAWS.find(({ definition }) => definition.name === name);
  if (Law === undefined) throw wrongValue(CALLER, 'json.name', 'the name of a Variates distribution', name);
  if (typeof params !== 'object' || params === null) throw wrongValue(CALLER, 'json.params', 'an object', params);

  const keys = Object.keys(Law.definition.parameters);
  for (const key of Object.keys(params)) {
    if (!keys.includes(key)) throw wrongValue(CALLER, `each parameter of ${name}`, `one of ${keys.join(', ')}`, key);
  }
  const values = keys.map((key) => {
    const value = params[key];
    // A missing parameter must not fall back on its default.
    if (value === undefined || value === null) throw wrongValue(CALLER, `json.params.${key}`, 'present', value);
    return value === 'Infinity' || value === '-Infinity' ? Number(value) : value;
  });
  return new Law(...(values as never[]));
}
