// Usage: misses.ts [--tables DIR] [--above ERROR] [PATH...]. Lists the rows that the laws under the paths miss.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { scopeOf } from '../../build/src/workspace.ts';
import { judge, loadLaws, readTable, shareWithin, TABLES } from './tables.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { tables: { type: 'string', default: TABLES }, above: { type: 'string', default: '1e-12' } },
});
const laws = (await loadLaws(scopeOf(positionals))).filter(({ name }) =>
  existsSync(join(values.tables, `${name}.json`)),
);
const results = laws.flatMap(({ name, Family }) =>
  readTable(name, values.tables).cases.flatMap((table) => judge(new Family(...table.params), table)),
);
const misses = results.filter(({ error }) => error > Number(values.above));
for (const { text, error } of misses) console.log(`${text} (${error.toExponential(1)})`);
console.log(
  `${laws.length} laws, ${results.length} values: ${shareWithin(results, 1e-12)} within 1e-12, ${shareWithin(results, 1e-14)} within 1e-14`,
);
process.exitCode = misses.length > 0 || results.length === 0 ? 1 : 0;
