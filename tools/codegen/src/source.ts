import ts from 'typescript';
import type { Tree } from './tree.ts';

/** A fault in a contributor's file. */
export class SourceError extends Error {
  readonly path: string;

  constructor(path: string, line: number, message: string) {
    super(`${path}:${line}: ${message}`);
    this.path = path;
  }
}

export function lineOf(node: ts.Node, position: number = node.getStart()): number {
  return node.getSourceFile().getLineAndCharacterOfPosition(position).line + 1;
}

export function faultAt(node: ts.Node, message: string): SourceError {
  return new SourceError(node.getSourceFile().fileName, lineOf(node), message);
}

export function parseText(path: string, text: string): ts.SourceFile {
  return ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
}

export function parse(tree: Tree, path: string): ts.SourceFile {
  const text = tree.read(path);
  if (text === undefined) throw new SourceError(path, 1, 'the file is missing');
  return parseText(path, text);
}

export function descendants(node: ts.Node, found: ts.Node[] = []): ts.Node[] {
  found.push(node);
  node.forEachChild((child) => void descendants(child, found));
  return found;
}

export function hasModifier(node: ts.Node, ...kinds: ts.SyntaxKind[]): boolean {
  return ts.canHaveModifiers(node) && (ts.getModifiers(node) ?? []).some(({ kind }) => kinds.includes(kind));
}

export interface Import {
  specifier: string;
  path: string;
  line: number;
}

/** The imports of a file, dynamic ones included. */
export function importsOf(path: string, text: string): Import[] {
  return ts.preProcessFile(text).importedFiles.map(({ fileName, pos }) => ({
    specifier: fileName,
    path,
    line: text.slice(0, pos).split('\n').length,
  }));
}
