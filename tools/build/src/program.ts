import { join, relative } from 'node:path';
import ts from 'typescript';
import { ROOT } from './workspace.ts';

/** A compiler over the files of tsconfig.json that pass `keep`. */
export function createProgram(keep: (path: string) => boolean, options: ts.CompilerOptions = {}): ts.Program {
  const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.json'), ts.sys.readFile);
  const parsed = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
  return ts.createProgram(
    parsed.fileNames.filter((file) => keep(fromRoot(file))),
    { ...parsed.options, ...options },
  );
}

export function fromRoot(file: string): string {
  return relative(ROOT, file).replaceAll('\\', '/');
}

/** Prints the diagnostics, and makes the process fail if there are any. */
export function report(diagnostics: readonly ts.Diagnostic[]): void {
  if (diagnostics.length === 0) return;
  const host = {
    getCanonicalFileName: String,
    getCurrentDirectory: (): string => ROOT,
    getNewLine: (): string => '\n',
  };
  console.error(ts.formatDiagnostics(diagnostics, host));
  process.exitCode = 1;
}
