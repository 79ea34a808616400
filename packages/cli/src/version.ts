import { readFileSync } from 'node:fs';

/** The version in the manifest one folder up: that of this package, or of the root package that bundles it. */
export function version(): string {
  return (JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')) as { version: string }).version;
}
