import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { expectFailure, read } from './harness.ts';

const CLEAN = 'site,größe,count\nA,1234.5,12000\nB,-2.25,3\nC,,7\n';
const VALUES = { größe: [1234.5, -2.25, NaN], count: [12000, 3, 7] };
const [HEADER, ...ROWS] = CLEAN.trim().split('\n');
const lines = (...parts) => `${parts.flat().join('\n')}\n`;

describe('the same table', () => {
  test.each([
    ['with a byte-order mark', `\ufeff${CLEAN}`],
    ...['utf-16le', 'utf-16be', 'utf-32le'].map((name) => [`in ${name}`, iconv.encode(CLEAN, name, { addBOM: true })]),
    ['in UTF-16 without a mark', iconv.encode(CLEAN, 'utf-16le')],
    ['in Windows-1252', iconv.encode(CLEAN, 'windows-1252'), /Windows-1252; --encoding/],
    ['with decomposed accents', CLEAN.normalize('NFD')],
    ...['\r\n', '\r', '\r\r\n'].map((end) => [`with ${JSON.stringify(end)}`, CLEAN.replaceAll('\n', end)]),
    ['without a last line end', CLEAN.trim()],
    ...['\t', ';', '|', ', ', ' ; '].map((sep) => [`split by ${JSON.stringify(sep)}`, CLEAN.replaceAll(',', sep)]),
    ['aligned with spaces', 'site  größe  count\n A  1234.5  12000\n B   -2.25      3\n C      NA      7\n'],
    ['with a sep= line', `sep=:\n${CLEAN.replaceAll(',', ':')}`],
    ['all in quotes', CLEAN.replace(/[^,\n]+/g, '"$&"')],
    ['with quoted separators and line ends', CLEAN.replace('A', '"a,\n""b"";c"').replace('B', '5" nail')],
    ['with a separator at each end of line', CLEAN.replaceAll('\n', ',\n')],
    ['with spaces round the names', CLEAN.replace('größe', ' größe ')],
    ['with decimal commas', 'site;größe;count\nA;1234,5;12000\nB;-2,25;3\nC;;7\n'],
    [
      'with thousands points',
      'site;größe;count\nA;1.234,5;12.000\nB;-2,25;3\nC;;7\n',
      /point in "12.000" to mark thousands/,
    ],
    [
      'with thousands commas',
      'site,größe,count\nA,"1,234.5","12,000"\nB,-2.25,3\nC,,7\n',
      /comma in "12,000" to mark thousands/,
    ],
    ['with thousands spaces', 'site;größe;count\nA;1\u00a0234,5;12 000\nB;−2,25;3\nC;#N/A;7\n'],
    ['with currency', 'site,größe,count\nA,"$1,234.50",12000\nB,($2.25),3\nC,n/a,7\n', /without their "\$"/],
    ['under a title', lines('Report, 2024', '', HEADER, ROWS), /line 1: skipped 1 title/],
    ['under a padded title', lines('Report,,', ',,', HEADER, ROWS), /line 2: skipped 1 empty row/],
    ['under details', lines('Station,42', 'Year,2020', 'By,Ann', HEADER, ROWS), /lines 1, 2, 3: skipped 3 titles/],
    ['under headings', lines('Place,Values,', HEADER, ROWS), /skipped 1 title/],
    [
      'among comments',
      lines('# made; by, hand', HEADER, ROWS[0], '#X,1,2', ROWS.slice(1)),
      /lines 1, 4: skipped 2 comments/,
    ],
    ['with its header in a comment', `# ${CLEAN}`],
    ['with units', lines(HEADER, ',kg,-', ROWS), /line 2: skipped 1 row of units/],
    ['with dashes for units', lines(HEADER, ',-,-', ROWS), /row of units/],
    ['with empty rows', lines(HEADER, ROWS[0], '', ',,', ' ', ROWS.slice(1)), /skipped 3 empty rows/],
    ['with a total', lines(HEADER, ROWS, 'Total,1232.25,12010'), /line 5: skipped 1 total; --keep-totals/],
    ['with a total that has no label', lines(HEADER, ROWS, ',1232.25,12010'), /skipped 1 total/],
    [
      'with subtotals',
      lines(HEADER, ROWS.slice(0, 2), 'East total,1232.25,12003', ROWS[2], 'Summe:,1,2'),
      /skipped 2 totals/,
    ],
    ['with its mean', lines(HEADER, ROWS, 'Average,616.13,4003.3'), /skipped 1 total/],
    ['with a footnote', lines(HEADER, ROWS, 'Source: a survey,,', 'Provisional'), /skipped 2 notes/],
    ['joined from two files', lines(HEADER, ROWS[0], `\ufeff${HEADER}`, ROWS.slice(1)), /skipped 1 repeated header/],
    [
      'in Markdown',
      '```\n| site | größe | count |\n|---|--:|--:|\n| A | 1234.5 | 12000 |\n| B | -2.25 | 3 |\n| C | | 7 |\n```\n',
    ],
    ['from R', '"größe" "count"\n"1" 1234.5 12000\n"2" -2.25 3\n"3" NA 7\n', /row names/],
  ])('%s', async (_, input, note = /^/) => {
    const { values, notes } = await read(input);
    expect(values).toEqual(VALUES);
    expect(notes).toMatch(note);
    expect((await read(input, { column: ['COUNT'] })).values).toEqual({ count: VALUES.count });
  });

  test('wherever the chunks are cut', async () => {
    const rows = Array.from({ length: 24_000 }, (_, i) => `${i > 23_000 ? '"é\r\n€"' : 'é€😀 text'},${i}\r\n`);
    const bytes = Buffer.from(`name,n\r\n${rows.join('')}`);
    const chunks = Array.from({ length: Math.ceil(bytes.length / 509) }, (_, i) =>
      bytes.subarray(509 * i, 509 * i + 509),
    );
    const { values, groups, notes } = await read(chunks, { by: 'name' });
    expect(values.n).toEqual([...rows.keys()]);
    expect([groups.labels, notes]).toEqual([['é€😀 text', 'é\n€'], '']);
    await expectFailure('describe -', [...chunks, Buffer.from('a,b')], 1, /line 25001, column 2/);
  });

  test('in a named code page', async () => {
    const input = iconv.encode('вес\n1\n2\n', 'windows-1251');
    expect((await read(input, { encoding: 'windows-1251' })).values).toEqual({ вес: [1, 2] });
    await expectFailure('describe - -c вес', input, 2, /unknown column.*--encoding/);
    await expectFailure('describe - --encoding klingon', input, 2, /unknown encoding "klingon"/);
  });
});

test.each([
  ['1\n2\n3', { value: [1, 2, 3] }],
  ['7', { value: [7] }],
  ['1 2 3\n4 5\n', { value: [1, 2, 3, 4, 5] }],
  ['19, 37, 42, 60', { value: [19, 37, 42, 60] }],
  ['19,37,42,60', { value: [19, 37, 42, 60] }],
  ['1.5 2\n3 4\n', { 1: [1.5, 3], 2: [2, 4] }],
  ['1,5 2,5\n3,5 4\n', { 1: [1.5, 3.5], 2: [2.5, 4] }],
  ['# x y\n1e0 2e0\n3e0 4e0\n', { x: [1, 3], y: [2, 4] }],
  ['x y\n100 200\n300 400\n', { x: [100, 300], y: [200, 400] }],
  ['wind speed\n1.5\n2\n', { 'wind speed': [1.5, 2] }],
  ['net pay\n1 200\n900\n', { 'net pay': [1200, 900] }],
  ['x\n1,5\n2,25\n', { x: [1.5, 2.25] }],
  ['1,5\n2\n3,25\n', { value: [1.5, 2, 3.25] }],
  ['a,b\n1,5\n2,25\n', { a: [1, 2], b: [5, 25] }],
  ['a,b\n1,234\n2,345\n', { a: [1, 2], b: [234, 345] }],
  ['x\n1.234\n2.345\n', { x: [1.234, 2.345] }],
  ['x\n1.234\n1.000.000\n', { x: [1234, 1e6] }],
  ['x\n1,234\n0,5\n', { x: [1.234, 0.5] }],
  ['x\n1\nNA\n\n2\n', { x: [1, NaN, 2] }],
  ['x\n#N/A\n1\n2\n', { x: [NaN, 1, 2] }],
  ['My survey\nheight\ncm\n170\n180\n', { height: [170, 180] }],
  ['Report, 2024\n\nx\n1\n2\n', { x: [1, 2] }],
  ['[mm],[kg]\n1,2.5\n', { '[mm]': [1], '[kg]': [2.5] }],
  ['land,2019,2020\nA,1,2\nB,3,4\n', { 2019: [1, 3], 2020: [2, 4] }],
  ['A,2019,2020\nB,2011,2012\n', { 2: [2019, 2011], 3: [2020, 2012] }],
  [',x\n0,5.5\n1,6\n', { 1: [0, 1], x: [5.5, 6] }],
  [
    'Men,,Women,\nn,age,n,age\n1,2,3,4\n5,6,7,8\n',
    { 'Men n': [1, 5], 'Men age': [2, 6], 'Women n': [3, 7], 'Women age': [4, 8] },
  ],
  ['x,x\n1,2.5\n', { x: [1], 'x (2)': [2.5] }],
  ['colour,x\n#f00,1\n#0f0,2\n', { x: [1, 2] }],
  ['#,x\n1,5.5\n2,6\n', { '#': [1, 2], x: [5.5, 6] }],
  ['film,x\nUp,1\nJaws,2\nTotal Recall,9\nmean,5\n', { x: [1, 2, 9, 5] }],
  ['x\n1\n1\n2\n4\n', { x: [1, 1, 2, 4] }],
  ['x\n1\n2\nTotal\n', { x: [1, 2] }],
  ['id,x\n1,5\n2,6\nSum,12\n', { id: [1, 2], x: [5, 6] }],
  ['name,tags,x\nA,a;b,1\nB,c;d,2\n', { x: [1, 2] }],
  ['day,x\n2024-01-01 12:00,1\n2024-01-02 12:00,2\n', { x: [1, 2] }],
  ['a,b,c\n1,2,3\n4,5\n', { a: [1, 4], b: [2, 5], c: [3, NaN] }],
])('reads %j', async (input, values) => {
  expect((await read(input)).values).toEqual(values);
});

test.each([
  ['12.5%', 12.5],
  ['12,5 %', 12.5],
  ['-€3', -3],
  ['€-3', -3],
  ['3,50 €', 3.5],
  ['R$ 1.234,56', 1234.56],
  ["CHF 1'234.50", 1234.5],
  ['1,23,456.5', 123456.5],
  ['(4.5)', -4.5],
  ['$(4.5)', -4.5],
  ['4.5-', -4.5],
  ['+.5', 0.5],
  ['5.', 5],
  ['1,5E+03', 1500],
  ['１２．５', 12.5],
  ['="007"', 7],
  ["'12", 12],
  ['9.8 m/s²', 9.8],
  ['-4 °C', -4],
])('reads the cell %j', async (cell, value) => {
  expect((await read(`n\tx\n1\t${cell}\n`)).values.x).toEqual([value]);
});

test.each([
  '0x10',
  '1e',
  '12abc',
  '5k',
  '1.2.3',
  '1,23,4',
  '31.01.2024',
  '1-2',
  '1/2',
  '--5',
  '(-5)',
  '10²',
  '<0.5',
  '12:30',
  'inf',
  '1e999',
  '5%',
  '2,5',
])('refuses the cell %j, and names its place', (cell) =>
  expectFailure('describe -', `n\tx\n1\t1.5\n2\t${cell}\n3\t2\n`, 1, /line 3, column 2 \("x"\).*--skip-invalid/),
);

test.each([
  ['x;y\n1,234;1\n2,345;2\n', /line 2, column 1 .*--decimal/, { decimal: ',' }, { x: [1.234, 2.345], y: [1, 2] }],
  ['x;y\n1.234;1\n2.345;2\n', /line 2, column 1 .*--decimal/, { decimal: ',' }, { x: [1234, 2345], y: [1, 2] }],
  ['x\n1,234\n2,345\n', /line 2, column 1 .*--decimal/, { decimal: '.' }, { x: [1234, 2345] }],
  ['1,5\n2,25\n', /--delimiter.*--decimal/, { decimal: ',' }, { value: [1.5, 2.25] }],
  ['1,5\n2,25\n', /--delimiter.*--decimal/, { delimiter: ',' }, { 1: [1, 2], 2: [5, 25] }],
  ['x\n1\noops\n3\n', /line 3, column 1 .*"oops"/, { skipInvalid: true }, { x: [1, NaN, 3] }],
  [
    'n,x\nAnn,absent\nBo,2\nCy,-999\n',
    /line 2, column 2 .*--missing/,
    { missing: ['Absent', '-999'] },
    { x: [NaN, 2, NaN] },
  ],
  ['x\n1 kg\n2 g\n3 kg\n', /line 3.*not in kg/, { skipInvalid: true }, { x: [1, NaN, 3] }],
  ['Results\nx\n1\n2\n', /line 2.*"x"/, { header: 2 }, { x: [1, 2] }],
])('stops at %j until a flag settles it', async (input, message, request, values) => {
  await expectFailure('describe -', input, 1, message);
  expect((await read(input, request)).values).toEqual(values);
});

test('says when a stray quote has joined rows', async () => {
  expect((await read('k,x\n"A,1\nB,2\n"C",3\n')).notes).toMatch(/line 2: a quote that may be a stray one/);
});

test('finds the header below hundreds of comments', async () => {
  expect((await read(`${'# note, 1\n'.repeat(300)}${CLEAN}`)).values).toEqual(VALUES);
});

test('flags overrule what is detected', async () => {
  expect((await read('10,20.5\n1,2\n', { header: 1 })).values).toEqual({ 10: [1], 20.5: [2] });
  expect((await read('A,2019\nB,3\n', { header: 0 })).values).toEqual({ 2: [2019, 3] });
  expect((await read('k,x\nA,1\nTotal,1\n', { keepTotals: true })).values).toEqual({ x: [1, 1] });
});

test('finds a column by case, spacing, number or without its unit', async () => {
  const input = 'Temp Max (°C),x,X\n1,2,3\n';
  for (const name of ['temp_max', ' TEMP MAX (°c)', '1'])
    expect(Object.values((await read(input, { column: [name] })).values)).toEqual([[1]]);
  expect((await read(input, { column: ['X'] })).values).toEqual({ X: [3] });
});

test('leaves out a column of codes, and says where they start', async () => {
  const { values, notes } = await read(`ticket,x\n${'1,1\n2,1\nA7,1\n'.repeat(5)}`);
  expect(Object.keys(values)).toEqual(['x']);
  expect(notes).toMatch(/line 4, column 1 \("ticket"\): "A7" is not a number; left out/);
});

test.each([
  ['', /nothing in it/],
  ['a,b\n', /no rows of data/],
  ['a,b\nx,y\n', /no column is numeric/],
  ['a,b\n1,2\n3,1,234\n5,6\n', /line 3, column 3: the row has 3 cells/],
  ['a b c\n1 2 3\n4 6\n7 8 9\n', /line 3, column 3: .*NA/],
  ['a,b\n1,2\n3,"4\n5,6\n', /line 3, column 2: a quote opens/],
  [Buffer.from('d0cf11e0a1b11ae1', 'hex'), /old or password-protected/],
  [Buffer.from(Array.from({ length: 999 }, (_, i) => (i * 37) % 256)), /not text/],
])('refuses %j', (input, message) => expectFailure('describe -', input, 1, message));

describe('limits', () => {
  function* endless(start, piece) {
    yield Buffer.from(start);
    for (;;) yield Buffer.from(piece.repeat(2 ** 16 / piece.length));
  }
  test('a line', () => expectFailure('describe -', endless('x\n1\n', '7'), 1, /line 3: .*limit of 4,194,304/));
  test('a quoted cell', () =>
    expectFailure('describe -', endless('x\n1\n"', `${'a'.repeat(1023)}\n`), 1, /line 3, column 1: .*limit/));
  test('a JSON string', () => expectFailure('describe -', endless('["', 'a'), 1, /line 1, column 2: .*limit/));
  test('nesting', () => expectFailure('describe -', endless('', '['), 1, /column 65: .*limit of 64/));
  test('columns', () =>
    expectFailure('describe -', `${'a,'.repeat(20_000)}\n${'1,'.repeat(20_000)}`, 1, /limit of 16,384/));
  test('but not a long list of numbers', async () => {
    expect((await read('1.5,'.repeat(20_000))).values.value).toHaveLength(20_000);
  });
});
