// Two comments in a kernel are hints, which change its speed and not its meaning.

const UNROLLED = /^( +)\/\* @unroll (\d+) \*\/\n\1while \((.*)\) (\{\n[^]*?\n\1\})$/gm;

/**
 * `@inline` before a function becomes AssemblyScript's decorator, which TypeScript's tools cannot parse. `@unroll N`
 * before a `while` repeats its body, because V8 copies each variable of a loop to another register at every pass.
 */
export function expandHints(source: string): string {
  return source
    .replaceAll('/* @inline */', '@inline')
    .replaceAll(UNROLLED, (_, indent: string, times: string, condition: string, body: string) => {
      const copies = Array.from({ length: Number(times) }, () => body).join(` if (!(${condition})) break; `);
      return `${indent}while (${condition}) { ${copies} }`;
    });
}
