import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { filesIn, ROOT } from './workspace.ts';

export function read(path: string): string {
  return readFileSync(join(ROOT, path), 'utf8');
}

/** Writes a file whole or not at all. */
export function write(path: string, text: string): void {
  const file = join(ROOT, path);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(`${file}.${process.pid}`, text, { mode: text.startsWith('#!') ? 0o755 : 0o644 });
  renameSync(`${file}.${process.pid}`, file);
}

/** Removes what an earlier build left of one kind of file. */
export function clean(folder: string, pattern: RegExp): void {
  for (const path of filesIn(folder, pattern)) rmSync(join(ROOT, path));
}

/** The path in `dist` of a source file. */
export function built(source: string, extension: string): string {
  return source.replace('/src/', '/dist/').replace(/\.ts$/, extension);
}

/** Points relative imports at the built files. */
export function withJsImports(text: string): string {
  return text.replaceAll(/((?:from |import ?\(?)["']\.\.?\/[^"']+)\.ts(["'])/g, '$1.js$2');
}
