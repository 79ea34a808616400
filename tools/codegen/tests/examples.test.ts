import { describe, expect, test } from 'vitest';
import { read } from '../../build/src/output.ts';
import { members } from '../../build/src/workspace.ts';
import { inScope } from '../../testing/src/scope.ts';
import { runSession, sessionsOf } from './session.ts';

async function load(target) {
  const [module, name = 'default'] = target.split('#');
  return (await import(module))[name];
}

describe('the examples in the help of', () => {
  for (const { folder, manifest } of members().filter((member) => inScope(member.folder))) {
    const sessions = sessionsOf(read(`${folder}/repl.txt`));
    if (sessions.length === 0) continue;
    test(manifest.name, async () => {
      for (const steps of sessions) await runSession(steps, (target) => load(target ?? manifest.name));
      expect(
        sessions.flat().some(({ result }) => result !== undefined),
        'some example shows a result',
      ).toBe(true);
    });
  }
});

describe('a printed result', () => {
  const run = (code, result) => runSession([{ code, result }], load);

  test.each([
    ['0.1 + 0.2', '~0.300'],
    ['1.234e-7', '~1.23e-7'],
    ['new Float64Array([1, 2.04])', '<Float64Array>[1, ~2.0]'],
    ['({ a: [1, 2], b: "~1 ..." , c: 3 })', '{ a: [1, ...], b: "~1 ...", ... }'],
  ])('accepts %s as %s', (code, result) => expect(run(code, result)).resolves.toBeUndefined());

  test.each([
    ['0.1 + 0.2', '0.3'],
    ['0.3006', '~0.300'],
    ['new Float32Array(1)', '<Float64Array>'],
    ['[1, 2]', '[1]'],
    ['({ a: 1, b: 2 })', '{ a: 1 }'],
  ])('refuses %s as %s', (code, result) => expect(run(code, result)).rejects.toThrow('gives'));
});
