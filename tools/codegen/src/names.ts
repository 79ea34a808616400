import type { Export } from './exports.ts';
import type { Package } from './packages.ts';

/** The module and the template that stand for a name in an example. */
export interface Origin {
  module: string;
  alias: string;
}

export type Names = Map<string, Origin>;

function origins({ name, exports, single }: Package): [string, Origin][] {
  return exports.map((entry) => [
    entry.name,
    { module: name, alias: `{{alias:${single ? name : `${name}#${entry.name}`}}}` },
  ]);
}

/** The names that every example may use. */
export function publicNames(packages: Package[]): Names {
  return new Map(packages.filter(({ namespace }) => namespace !== 'compat').flatMap(origins));
}

/** The names in the examples of one export: those of its own package come first. */
export function namesFor(shared: Names, pkg: Package, entry?: Export): Names {
  const names = new Map([...shared, ...origins(pkg)]);
  if (entry === undefined) return names;
  return names.set(entry.name, {
    module: entry === pkg.strided ? `${pkg.name}/strided` : pkg.name,
    alias: '{{alias}}',
  });
}
