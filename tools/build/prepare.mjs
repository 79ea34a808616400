// npm runs this when it installs the root package from a git URL, with the root's own dependencies in place.
// It needs no pnpm, and does nothing under boot.mjs, which builds only what a script needs.
import { execFileSync } from 'node:child_process';

if (!process.env.VARIATES_BOOT) {
  for (const step of ['root', 'types', 'native', 'browser']) {
    execFileSync(process.execPath, ['--import', 'tsx', `tools/build/src/${step}.ts`], { stdio: ['ignore', 2, 2] });
  }
}
