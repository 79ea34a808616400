// Usage: build.ts. Writes the static site to the folder `site`.
import { join } from 'node:path';
import { ROOT } from '../../build/src/workspace.ts';
import { buildSite } from './bundle.ts';

const folder = join(ROOT, 'site');
await buildSite(folder);
console.log(`Open ${join(folder, 'index.html')}`);
