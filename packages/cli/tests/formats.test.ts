import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { expectFailure, fixture, read, scratch } from './harness.ts';

describe('JSON', () => {
  const XY = { x: [1, 2], y: [3.5, NaN] };
  test.each([
    ['[1, null, 2.5, NaN, "4"]', { value: [1, NaN, 2.5, NaN, 4] }],
    ['[{"x": 1, "y": 3.5, "s": "a\\"]"}, {"x": 2}]', XY],
    ['[{"x": 1, "y": 3.5},\n{"x": 2}\n]', XY],
    ['{"x": 1, "y": 3.5}\r\n\r\n{"y": null, "x": 2}', XY],
    ['{"x": [1, 2], "y": [3.5, null]}', XY],
    ['{"x": {"0": 1, "1": 2}, "y": {"0": 3.5, "1": null}}', XY],
    ['{"total": 2, "data": [{"x": 1, "y": "3,5"}, {"x": 2, "y": "NA"},], // end\n}', XY],
    ['[["x", "y"], [1, 3.5], [2, null]]', XY],
    ['["x", "y"]\n[1, 3.5]\n[2, null]\n', XY],
    ['[{"p": {"x": 1}, "q": [2, 3]}]', { 'p.x': [1], 'q.1': [2], 'q.2': [3] }],
    ['{"a": [{"x": 1}], "b": [{"x": 2}, {"x": 3}]}', { 'a.x': [1], 'b.x': [2, 3] }],
  ])('reads %j', async (input, values) => {
    expect((await read(input)).values).toEqual(values);
  });

  test('reads one record, or an array, from a file named .jsonl', async () => {
    for (const text of ['{"x": 1}', '[\n{"x": 1}\n]'])
      expect((await read('', {}, scratch('a.jsonl', text))).values).toEqual({ x: [1] });
  });

  test('reads tokens that are cut between chunks', async () => {
    const records = Array.from({ length: 9000 }, (_, i) => ({ group: `a\\"${i % 2}`, x: i / 8 }));
    const { values, groups } = await read(
      JSON.stringify(records)
        .match(/.{1,997}/g)
        .map((part) => Buffer.from(part)),
      { by: 'Group' },
    );
    expect(values.x).toEqual(records.map(({ x }) => x));
    expect(groups.labels).toEqual(['a\\"0', 'a\\"1']);
  });

  test.each([
    ['[\n{"x": 1},\n{"x": "oops"},\n{"x": 2}]', /line 3, column "x": "oops" is not a number/],
    ['[1,\n 2 3]', /line 2, column 4: the JSON needs a comma or \]/],
    ["[{'x': 1}]", /line 1, column 3: .*double quotes/],
    ['[{"x": }]', /column 8: .*needs a value/],
    ['[{"x": 1}, {"x"', /line 1, .*cut short/],
    ['[{"x": 1, "x": 2}]', /key twice/],
    ['{"x": 1}', /no array/],
  ])('refuses %j', (input, message) => expectFailure('describe -', input, 1, message));
});

describe('xlsx', () => {
  const path = fixture('xlsxwriter.xlsx');

  test('reads the first sheet with data, from a file or a pipe', async () => {
    for (const { values, notes } of [await read('', {}, path), await read(readFileSync(path))]) {
      expect(values).toEqual({ price: [1234.5, 2.125, NaN], count: [3, 7, 11] });
      expect(notes).toMatch(/row 1: skipped 1 title[^]*row 7: skipped 1 total[^]*sheet "Sales"/);
    }
  });

  test('reads dates as labels', async () => {
    expect((await read('', { by: 'day' }, path)).groups.labels).toEqual(['2024-01-01', '2024-01-02', '2024-01-03']);
  });

  test('picks a sheet', async () => {
    for (const sheet of ['costs', '3']) expect((await read('', { sheet }, path)).values).toEqual({ cost: [5, 6] });
    await expectFailure(['describe', path, '-c', 'cost'], '', 2, /unknown column.*read the sheet "Sales"; --sheet/);
    await expectFailure(['describe', path, '--sheet', 'Cots'], '', 2, /did you mean Costs.*Cover, Sales, Costs/);
  });

  test('names a formula that has no value', () =>
    expectFailure(['describe', fixture('openpyxl.xlsx')], '', 1, /row 3, column B \("b"\): "=A3\*2"/));

  test('refuses a damaged or oversized workbook', async () => {
    const bytes = readFileSync(path);
    await expectFailure('describe -', bytes.subarray(0, 3000), 1, /damaged or cut short/);
    // The unpacked size of the sheet, in its entry of the central directory.
    const size = bytes.lastIndexOf('xl/worksheets/sheet2.xml') - 22;
    bytes.writeUInt32LE(2 ** 30, size);
    await expectFailure('describe -', bytes, 1, /limit of 512 MiB/);
    bytes.writeUInt32LE(100, size);
    await expectFailure('describe -', bytes, 1, /damaged/);
  });
});
