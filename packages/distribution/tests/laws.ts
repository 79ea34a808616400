import { labelOf, loadLaws, readTable } from '../../../tools/reference/src/tables.ts';
import { inScope } from '../../../tools/testing/src/scope.ts';

/** With VARIATES_THOROUGH set, the slow checks take every tabulated case and many more random ones. */
export const THOROUGH = Boolean(process.env.VARIATES_THOROUGH);

/** Every law of the workspace, with its table and an instance for each tabulated case. */
export const LAWS = (await loadLaws(inScope)).map((entry) => {
  const table = readTable(entry.name);
  const cases = table.cases.map((rows) => ({
    ...rows,
    label: labelOf(entry.name, rows.params),
    law: new entry.Family(...rows.params),
  }));
  return { ...entry, table, cases };
});

/** Collects the faults of one test, so that a failure shows several at once. */
export function faultsOf(work) {
  const faults = [];
  work((holds, describe) => void (holds || faults.length >= 8 || faults.push(describe())));
  return faults;
}
