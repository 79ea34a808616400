import { scopeOf } from '../../build/src/workspace.ts';

/** The suites that find packages by themselves take only those under VARIATES_PATHS, a list with spaces, if it is set. */
export const inScope: (folder: string) => boolean = scopeOf(
  process.env.VARIATES_PATHS?.split(' ').filter(Boolean) ?? [],
);
