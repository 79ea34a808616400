// The command that builds the binaries for this machine from an installed package.
import { prebuilds } from './addon.ts';
import { compile } from './compile.ts';

try {
  await compile(prebuilds());
  console.error(`blas-native: built ${prebuilds()}`);
} catch (error) {
  console.error(`blas-native: ${(error as Error).message}`);
  process.exitCode = 1;
}
