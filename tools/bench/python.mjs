import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

// One thread, and the kernels that OpenBLAS itself picks for this processor.
const env = { ...process.env, OPENBLAS_NUM_THREADS: '1', OMP_NUM_THREADS: '1' };
delete env.OPENBLAS_CORETYPE;
delete env.OPENBLAS_L2_SIZE;

const child = spawn('python3', [fileURLToPath(new URL('server.py', import.meta.url))], {
  env,
  stdio: ['pipe', 'pipe', 'ignore'],
});
child.on('error', () => {});
const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
const answer = async () => JSON.parse((await lines.next()).value ?? 'null');

/** The versions of NumPy and SciPy, or null where python3 lacks them. */
export const pythonVersions = await answer();

/** A contender that runs a Python statement, or undefined where that must be skipped. */
export function python(statement, setup = '') {
  if (pythonVersions === null) return undefined;
  let ready = false;
  return async (calls) => {
    child.stdin.write(`${JSON.stringify({ setup: ready ? '' : setup, statement, calls })}\n`);
    ready = true;
    const seconds = await answer();
    if (seconds === null) throw new Error(`Python failed on ${statement}`);
    return seconds;
  };
}

export const stopPython = () => child.stdin.end();
