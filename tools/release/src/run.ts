import { execFileSync } from 'node:child_process';
import { ROOT } from '../../build/src/workspace.ts';
import { read } from '../../build/src/output.ts';

/** Runs a command to its end and returns what it printed. A failure throws, with its standard error. */
export function run(command: string, args: string[], cwd: string = ROOT, env: NodeJS.ProcessEnv = process.env): string {
  return execFileSync(command, args, {
    cwd,
    env,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'pipe'],
    maxBuffer: Infinity,
  });
}

export function pnpm(...args: string[]): string {
  const { packageManager } = JSON.parse(read('package.json')) as { packageManager: string };
  return run('npx', ['--yes', '--prefer-offline', packageManager, ...args], ROOT, {
    ...process.env,
    VARIATES_BOOT: '1',
  });
}
