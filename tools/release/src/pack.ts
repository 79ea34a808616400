import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { type Manifest, type Member, members, readManifest } from '../../build/src/workspace.ts';
import { pnpm } from './run.ts';

export interface Tarball extends Member {
  file: string;
}

/** The packages and all that they need, each after its dependencies. */
export function withDependencies(names: string[], all: Member[] = members()): Member[] {
  const ordered = new Set<Member>();
  const visit = (name: string, path: string[]): void => {
    const member = all.find(({ manifest }) => manifest.name === name);
    if (path.includes(name))
      throw new Error(`The packages depend on each other in a circle: ${[...path, name].join(', ')}`);
    if (member === undefined || ordered.has(member)) return;
    for (const dependency of Object.keys(member.manifest.dependencies ?? {})) visit(dependency, [...path, name]);
    ordered.add(member);
  };
  for (const name of names) visit(name, []);
  return [...ordered];
}

const fileName = ({ name, version }: Manifest): string => `${name.replace('@', '').replace('/', '-')}-${version}.tgz`;

/** Packs the named packages with their dependencies or, with no names, everything. The workspace must be built. */
export function pack(destination: string, names: string[]): Tarball[] {
  const all = [...members(), { folder: '.', manifest: readManifest('.') }];
  const known = all.map(({ manifest }) => manifest.name);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown)
    throw new Error(`There is no package ${unknown}. Names look like @variates/stats-mean or @variates/stats.`);
  const chosen = withDependencies(names.length > 0 ? names : known, all);
  mkdirSync(destination, { recursive: true });
  const filters = (
    names.length > 0 ? chosen.map(({ manifest }) => manifest.name) : ['@variates/*', 'variates']
  ).flatMap((name) => ['--filter', name]);
  pnpm('--recursive', '--include-workspace-root', ...filters, 'pack', '--pack-destination', destination);
  return chosen.map((member) => ({ ...member, file: join(destination, fileName(member.manifest)) }));
}
