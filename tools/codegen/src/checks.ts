import type { Argument } from './walks.ts';

export interface Check {
  /** A statement in which `NAME` is the routine's name. */
  code: string;
  helper: string;
  from: string;
}

/** The check that a kernel's argument gets. A statistic checks its own scalars, since it knows their domains. */
export function argumentCheck(
  kind: 'statistic' | 'blas',
  { value: { name, type }, walk }: Argument,
): Check | undefined {
  const check = (helper: string, values: string): Check => ({
    code: `${helper}(NAME, '${name}', ${values});`,
    helper,
    from: '@variates/util-strided',
  });
  if (walk) return check('checkWalk', `N, ${name}, ${walk.stride.name}, ${walk.offset.name}`);
  return kind === 'blas' && type === 'number' ? check('checkScalar', name) : undefined;
}
