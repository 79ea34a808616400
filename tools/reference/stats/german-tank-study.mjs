// Prints the tables of docs/german-tank.md, or with --plot the Vega-Lite specification of its figure.
import { germanTankStudy } from '@variates/estimate-german-tank-study';
import { createRng } from '@variates/prng-default';

const METHODS = ['mvue', 'gap', 'simulated', 'bayes'];
const DRAWS = ['uniform', 'early', 'late', 'normal'];
const CAPTURES = [3, 4, 6, 10, 15, 25, 50];
const TOTAL = 1000;

/** Each setting has its own substream, so the tables and the figure agree. */
function study(total, captured, draw = 'uniform', first = 1) {
  const rng = createRng(1943).substream([total, captured, draw, first].join());
  return germanTankStudy({ total, captured, draw, first, rng, trials: 10_000 });
}

function printTable(heads, settings) {
  const lines = settings.map(([labels, result]) => [
    ...labels,
    ...METHODS.map((method) => `${result[method].bias.toFixed(1)} ± ${result[method].stdev.toFixed(1)}`),
    `${(100 * result.mvue.coverage).toFixed(1)}%`,
  ]);
  const head = [...heads, ...METHODS, 'coverage'];
  console.log([head, head.map(() => '---:'), ...lines].map((cells) => `| ${cells.join(' | ')} |\n`).join(''));
}

function printTables() {
  const sizes = [100, 1000, 10_000].flatMap((total) => [4, 10, 50].map((captured) => [total, captured]));
  printTable(
    ['total', 'serials'],
    sizes.map((size) => [size, study(...size)]),
  );
  printTable(
    ['draw', 'serials'],
    DRAWS.flatMap((draw) => [10, 50].map((k) => [[draw, k], study(TOTAL, k, draw)])),
  );
  printTable(
    ['serials'],
    [4, 10, 50].map((k) => [[k], study(TOTAL, k, 'uniform', 'unknown')]),
  );
}

function panel(title, values, field, label, series, domain, colours) {
  const legend = { orient: 'bottom', title: null };
  return {
    title,
    width: 330,
    height: 210,
    data: { values },
    mark: { type: 'line', point: { size: 45, filled: true } },
    encoding: {
      x: {
        field: 'captured',
        type: 'quantitative',
        title: 'Serials captured',
        scale: { type: 'log', nice: false },
        axis: { values: CAPTURES },
      },
      y: { field, type: 'quantitative', title: label, axis: { format: '%', tickCount: 6 } },
      color: { field: series, scale: { domain, range: colours }, legend },
      shape: { field: series, scale: { domain }, legend },
    },
  };
}

function printPlot() {
  const points = DRAWS.flatMap((draw) =>
    CAPTURES.flatMap((captured) =>
      Object.entries(study(TOTAL, captured, draw)).map(([method, { bias, stdev, coverage }]) => ({
        draw,
        captured,
        method,
        coverage,
        bias: bias / TOTAL,
        stdev: stdev / TOTAL,
      })),
    ),
  );
  // gap is mvue + 1, so its line would hide that of mvue.
  const methods = METHODS.filter((method) => method !== 'gap');
  const even = points.filter(({ draw, method }) => draw === 'uniform' && methods.includes(method));
  const uneven = points.filter(({ method }) => method === 'mvue');
  const byMethod = ['method', methods, ['#000000', '#d55e00', '#0072b2']];
  const byDraw = ['draw', DRAWS, ['#000000', '#e69f00', '#009e73', '#cc79a7']];
  const concat = [
    panel('Even draws: bias of each method', even, 'bias', 'Bias / total', ...byMethod),
    panel('Even draws: spread of each method', even, 'stdev', 'Standard deviation / total', ...byMethod),
    panel('Uneven draws: bias of mvue', uneven, 'bias', 'Bias / total', ...byDraw),
    panel('Uneven draws: coverage of the 95% interval', uneven, 'coverage', 'Trials that hold the total', ...byDraw),
  ];
  const scale = { color: 'independent', shape: 'independent' };
  console.log(JSON.stringify({ concat, columns: 2, spacing: 30, padding: 12, resolve: { scale } }));
}

if (process.argv.includes('--plot')) printPlot();
else printTables();
