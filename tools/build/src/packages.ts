// Builds each package's JavaScript, one module for each source file, so that bundlers can drop whole files.
import { transform } from 'esbuild';
import { built, clean, read, withJsImports, write } from './output.ts';
import { requirable, writeShims } from './shims.ts';
import { members, sourcesOf } from './workspace.ts';

const tsconfigRaw = read('tsconfig.json');

async function compile(source: string): Promise<void> {
  const { code } = await transform(read(source), { loader: 'ts', target: 'es2022', sourcefile: source, tsconfigRaw });
  write(built(source, '.js'), withJsImports(code));
}

for (const member of members()) {
  clean(`${member.folder}/dist`, /\.(js|cjs|d\.cts)$/);
  await Promise.all(sourcesOf(member.folder).map(compile));
  for (const source of requirable(member)) {
    writeShims(
      built(source, ''),
      source.endsWith('.gen.ts') && /\bdefault\b/.test(read(source).split('\n').at(-2) ?? ''),
    );
  }
}
