import { readFileSync } from 'node:fs';
import { publish as put } from 'libnpmpublish';
import type { Tarball } from './pack.ts';
import { run } from './run.ts';

/** Publishes tarballs in their order, and returns how many were new. One that is there already is passed over, so a broken run can be repeated. */
export async function publish(tarballs: Tarball[], registry: string, token: string): Promise<number> {
  let count = 0;
  for (const { file, manifest } of tarballs) {
    const known = await fetch(`${registry.replace(/\/$/, '')}/${manifest.name.replace('/', '%2f')}`, {
      headers: { authorization: `Bearer ${token}` },
    });
    const { versions = {} } = (known.ok ? await known.json() : {}) as { versions?: object };
    if (manifest.version in versions) continue;
    const packed = JSON.parse(run('tar', ['-xzOf', file, 'package/package.json'])) as Parameters<typeof put>[0];
    await put(packed, readFileSync(file), { registry, forceAuth: { token }, access: 'public' });
    count++;
  }
  return count;
}
