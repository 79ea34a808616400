// Output data type policies: how the data type of a result follows from those of the parameters.
import { type DType, type DTypeKind, dtypes } from '@variates/array-ndarray';
import { checkChoice } from '@variates/util-check';

/** The data type that each kind falls back on. */
const DEFAULTS = {
  numeric: 'float64',
  real: 'float64',
  floating_point: 'float64',
  real_floating_point: 'float64',
  complex_floating_point: 'complex128',
  integer: 'int32',
  signed_integer: 'int32',
  unsigned_integer: 'uint32',
} as const;

type Kind = keyof typeof DEFAULTS;

/** A data type, a kind of them, or one of three rules. */
export type OutputPolicy = DType | Exclude<DTypeKind, `${'all' | 'typed'}${string}`> | 'same' | 'promoted' | 'default';

export function checkPolicy(caller: string, value: unknown): OutputPolicy {
  const kinds = Object.keys(DEFAULTS).flatMap((kind) => [kind, `${kind}_and_generic`]);
  const policies = ['same', 'promoted', 'default', ...kinds, ...dtypes()] as OutputPolicy[];
  return checkChoice(caller, 'policies.output', value, policies);
}

/** From the smallest, each real type with those whose every value it holds. */
const HOLDS: [DType, RegExp][] = [
  ['uint8', /^uint8/],
  ['int8', /^int8/],
  ['uint16', /^uint(8|16)/],
  ['int16', /int8|^int16/],
  ['uint32', /^uint/],
  ['int32', /int(8|16)|^int32/],
  ['float32', /int(8|16)|float32/],
  ['float64', /int|float/],
];

/** The smallest data type that holds all these real ones. */
function promote(types: readonly DType[]): DType {
  if (types.length === 0) return 'float64';
  if (types.every((type) => type === types[0])) return types[0];
  return HOLDS.find(([, held]) => types.every((type) => held.test(type)))?.[0] ?? 'generic';
}

/** The data type of the result. `undefined` stands for a parameter that is a number. */
export function resolvePolicy(caller: string, policy: OutputPolicy, inputs: readonly (DType | undefined)[]): DType {
  if (policy === 'default') return 'float64';
  if (policy === 'same') {
    const types = [...new Set(inputs.filter((type) => type !== undefined))];
    if (types.length <= 1) return promote(types);
    throw new TypeError(`${caller}: the policy "same" needs parameters of one data type, got ${types.join(' and ')}`);
  }
  const promoted = promote(inputs.map((type) => type ?? 'float64'));
  if (policy === 'promoted') return promoted;
  const fallback: DType | undefined = DEFAULTS[policy.replace('_and_generic', '') as Kind];
  if (fallback === undefined) return policy as DType;
  return dtypes(policy as DTypeKind).includes(promoted) ? promoted : fallback;
}
