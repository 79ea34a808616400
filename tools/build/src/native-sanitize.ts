// Runs the BLAS tests on C kernels built with AddressSanitizer and UBSan, once for each vector width. It needs GCC on Linux.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { compile, findCompiler } from '../../../packages/blas/native/src/compile.ts';
import { ROOT } from './workspace.ts';

const FLAGS = ['-g', '-fsanitize=address,undefined,float-cast-overflow', '-fno-sanitize-recover=all'];

for (const bytes of [16, 32, 64]) {
  console.error(`Vectors of at most ${bytes} bytes`);
  const folder = join(ROOT, `.cache/sanitized/${bytes}`);
  await compile(folder, [...FLAGS, `-DMAX_VECTOR_BYTES=${bytes}`]);
  const [compiler] = findCompiler() ?? ['cc'];
  const env = {
    ...process.env,
    // Node is not instrumented, so the runtime must be loaded before it. What Node keeps until exit is no leak of ours.
    LD_PRELOAD: execFileSync(compiler, ['-print-file-name=libasan.so'], { encoding: 'utf8' }).trim(),
    ASAN_OPTIONS: 'detect_leaks=0',
    VARIATES_BINARIES: folder,
    VARIATES_CFLAGS: FLAGS.join(' '),
  };
  const vitest = ['node_modules/vitest/vitest.mjs', 'run', '--maxWorkers=1', '--reporter=dot', 'packages/blas/tests'];
  execFileSync(process.execPath, vitest, { cwd: ROOT, env, stdio: 'inherit' });
}
