import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT: string = fileURLToPath(new URL('../../..', import.meta.url));

export interface Manifest {
  name: string;
  version: string;
  exports: Record<string, unknown>;
  bin?: Record<string, string>;
  unpkg?: string;
  dependencies?: Record<string, string>;
}

export interface Member {
  /** Relative to the root. */
  folder: string;
  manifest: Manifest;
}

/** The folders in a folder, relative to the root. */
export function folders(parent: string): string[] {
  const entries = readdirSync(join(ROOT, parent), { withFileTypes: true });
  return entries.filter((entry) => entry.isDirectory()).map((entry) => `${parent}/${entry.name}`);
}

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(ROOT, folder, 'package.json'), 'utf8')) as Manifest;
}

/** Every package of the workspace. */
export function members(): Member[] {
  const isPackage = (folder: string): boolean => existsSync(join(ROOT, folder, 'package.json'));
  return folders('packages')
    .flatMap((folder) => (isPackage(folder) ? [folder] : folders(folder).filter(isPackage)))
    .map((folder) => ({ folder, manifest: readManifest(folder) }));
}

/** The files under a folder whose names match, relative to the root. */
export function filesIn(folder: string, pattern: RegExp): string[] {
  if (!existsSync(join(ROOT, folder))) return [];
  const names = readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' });
  return names.map((name) => `${folder}/${name.replaceAll('\\', '/')}`).filter((path) => pattern.test(path));
}

/** A package's TypeScript, without tests. */
export function sourcesOf(folder: string): string[] {
  return filesIn(`${folder}/src`, /(?<!\.test)\.ts$/);
}

/** A test for paths from the root: whether they lie under one that the user gave. With none given, all do. */
export function scopeOf(given: string[]): (path: string) => boolean {
  const prefixes = given.map((path) =>
    relative(ROOT, resolve(process.env.INIT_CWD ?? '.', path)).replaceAll('\\', '/'),
  );
  return (path) =>
    given.length === 0 || prefixes.some((prefix) => prefix === '' || `${path}/`.startsWith(`${prefix}/`));
}

/** Makes every package importable by name, so that a new one works before the next `pnpm install`, and under npm. */
export function linkPackages(): void {
  for (const { folder, manifest } of members()) {
    const link = join(ROOT, 'node_modules', manifest.name);
    if (existsSync(link)) continue;
    mkdirSync(dirname(link), { recursive: true });
    rmSync(link, { force: true });
    symlinkSync(relative(dirname(link), join(ROOT, folder)), link, 'junction');
  }
}
