// Usage: check.ts [--fix] [PATH...]. Checks the layout, lint and types of the paths, or of everything.
import { spawnSync } from 'node:child_process';
import { parseArgs } from 'node:util';
import { createProgram, fromRoot, report } from './program.ts';
import { scopeOf } from './workspace.ts';

const { values, positionals } = parseArgs({ allowPositionals: true, options: { fix: { type: 'boolean' } } });

for (const [tool, flag] of [
  ['oxfmt', values.fix ? '--write' : '--check'],
  ['oxlint', '--deny-warnings'],
]) {
  const options = { stdio: 'inherit', cwd: process.env.INIT_CWD, shell: process.platform === 'win32' } as const;
  if (spawnSync(tool, [flag, ...positionals], options).status !== 0) process.exitCode = 1;
}

const inScope = scopeOf(positionals);
const program = createProgram(inScope);
const files = program.getSourceFiles().filter((file) => !file.isDeclarationFile && inScope(fromRoot(file.fileName)));
report(program.getOptionsDiagnostics());
report(files.flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]));
