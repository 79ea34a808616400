// Makes a double-precision kernel round as single precision does.
import ts from 'typescript';
import { descendants, parseText } from './source.ts';

const ARITHMETIC = /^[-+*/]$/;
const UPDATE = /^[-+*/]=$/;

const rounded = (code: string): string => `Math.fround(${code})`;

function isTarget(node: ts.Node): boolean {
  const { parent } = node;
  return (
    ts.isBinaryExpression(parent) && parent.left === node && parent.operatorToken.kind === ts.SyntaxKind.EqualsToken
  );
}

/**
 * Rounds each array element that is read, and each result of arithmetic on data. Data is an element, or whatever is
 * computed from one, directly or through a variable, so the arithmetic on indices stays as it is.
 */
export function roundEachStep(text: string): string {
  const file = parseText('kernel.ts', text);
  const variables = new Set<string>();
  const isData = (node: ts.Node): boolean =>
    descendants(node).some(
      (inner) => ts.isElementAccessExpression(inner) || (ts.isIdentifier(inner) && variables.has(inner.text)),
    );

  const rewrite = (node: ts.Node): string => {
    if (ts.isFunctionDeclaration(node)) variables.clear();
    if (ts.isVariableDeclaration(node) && node.initializer && isData(node.initializer))
      variables.add(node.name.getText());
    if (ts.isElementAccessExpression(node)) return isTarget(node) ? node.getText() : rounded(node.getText());
    const operator = ts.isBinaryExpression(node) && isData(node) ? node.operatorToken.getText() : '';
    if (ts.isBinaryExpression(node) && UPDATE.test(operator)) {
      if (ts.isIdentifier(node.left)) variables.add(node.left.text);
      return `${node.left.getText()} = ${rounded(`${rewrite(node.left)} ${operator[0]} ${rewrite(node.right)}`)}`;
    }
    let code = '';
    let position = node.getStart();
    node.forEachChild((child) => {
      code += text.slice(position, child.getStart()) + rewrite(child);
      position = child.end;
    });
    code += text.slice(position, node.end);
    return ARITHMETIC.test(operator) ? rounded(code) : code;
  };
  return text.slice(0, file.getStart()) + rewrite(file);
}
