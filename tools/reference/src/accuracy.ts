// Writes the measured part of docs/accuracy.md.
import { inScope, update } from '../../build/src/generated.ts';
import { read } from '../../build/src/output.ts';
import { judge, loadLaws, readTable, type Result, shareWithin } from './tables.ts';

const PAGE = 'docs/accuracy.md';

function row(name: string, results: Result[]): string {
  const largest = results.reduce((most, { error }) => Math.max(most, error), 0);
  const cells = [
    results.length.toLocaleString('en'),
    shareWithin(results, 1e-12),
    shareWithin(results, 1e-14),
    largest === 0 ? 0 : largest.toExponential(0),
  ];
  return `| ${name} | ${cells.join(' | ')} |\n`;
}

if (inScope(PAGE)) {
  const laws = (await loadLaws(() => true)).map(({ name, Family }) => ({
    name,
    results: readTable(name).cases.flatMap((table) => judge(new Family(...table.params), table)),
  }));
  const head = '| law | values | within 1e-12 | within 1e-14 | largest error |\n| --- | --- | --- | --- | --- |\n';
  const all = row(
    `**all ${laws.length}**`,
    laws.flatMap(({ results }) => results),
  );
  const [before, , after] = read(PAGE).split(/<!-- \/?figures -->/);
  update(
    PAGE,
    `${before}<!-- figures -->\n${head}${all}${laws.map(({ name, results }) => row(name, results)).join('')}<!-- /figures -->${after}`,
  );
}
