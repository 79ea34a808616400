// The SVG of `fit --plot`.
import type { Distribution } from '@variates/distribution-base';
import { counted } from '../words.ts';
import { binned, heightOf, topOf } from './bins.ts';
import { asXml } from './escape.ts';
import { ticks } from './figures.ts';
import { parametersOf } from './parameters.ts';
import { shortened } from './table.ts';

const [WIDTH, HEIGHT, TOP, BOTTOM] = [960, 470, 70, 350];
const CURVE_POINTS = 240;
const QUANTILE_POINTS = 300;

// Okabe and Ito's colours, which the colour-blind can tell apart. The dashes do the same in print.
const STROKES = [
  'stroke="#d55e00" stroke-width="2.5"',
  'stroke="#0072b2" stroke-width="1.75" stroke-dasharray="7 4"',
  'stroke="#009e73" stroke-width="1.75" stroke-dasharray="2 3"',
];

type Range = [number, number];

const pixel = (value: number): number => Number(Math.max(-1e4, Math.min(1e4, value)).toFixed(1));

function text(x: number, y: number, content: string, attributes: string = ''): string {
  return `<text x="${x}" y="${y}"${attributes && ` ${attributes}`}>${asXml(content)}</text>`;
}

/** A frame with two axes. */
class Panel {
  constructor(
    private readonly left: number,
    private readonly right: number,
    private readonly xs: Range,
    private readonly ys: Range,
  ) {}

  x(value: number): number {
    return pixel(this.left + ((value - this.xs[0]) / (this.xs[1] - this.xs[0])) * (this.right - this.left));
  }

  y(value: number): number {
    return pixel(BOTTOM - ((value - this.ys[0]) / (this.ys[1] - this.ys[0])) * (BOTTOM - TOP));
  }

  /** The axes, and the marks clipped to them. */
  draw([title, xLabel, yLabel]: string[], marks: string[]): string[] {
    const { left, right } = this;
    const middle = 'text-anchor="middle"';
    return [
      text(left, TOP - 12, title, 'font-weight="bold"'),
      ...ticks(...this.ys, 8).flatMap(({ value, label }) => [
        `<path d="M${left} ${this.y(value)}H${right}" stroke="#e5e5e5"/>`,
        text(left - 6, pixel(this.y(value) + 4), label, 'text-anchor="end" font-size="11"'),
      ]),
      ...ticks(...this.xs, Math.floor((right - left) / 60)).flatMap(({ value, label }) => [
        `<path d="M${this.x(value)} ${BOTTOM}v5" stroke="#555"/>`,
        text(this.x(value), BOTTOM + 18, label, `${middle} font-size="11"`),
      ]),
      `<clipPath id="panel${left}"><path d="M${left} ${TOP}H${right}V${BOTTOM}H${left}z"/></clipPath>`,
      `<g clip-path="url(#panel${left})">`,
      ...marks,
      '</g>',
      `<path d="M${left} ${TOP}V${BOTTOM}H${right}" fill="none" stroke="#555"/>`,
      text((left + right) / 2, BOTTOM + 38, xLabel, middle),
      text(0, 0, yLabel, `${middle} transform="translate(${left - 56} ${(TOP + BOTTOM) / 2}) rotate(-90)"`),
    ];
  }
}

function densities(name: string, values: Float64Array, laws: Distribution[]): string[] {
  const bins = binned(values, 60);
  const { lo, hi, heights, outside } = bins;
  const discrete = laws[0].kind === 'discrete';
  const count = discrete ? heights.length : CURVE_POINTS;
  const xs = Array.from({ length: count }, (_, i) => lo + ((i + 0.5) / count) * (hi - lo));
  const curves = laws.map((law) => xs.map((x) => heightOf(law, bins, x)));
  const panel = new Panel(80, 560, [lo, hi], [0, 1.05 * topOf(bins, curves[0])]);

  const edge = (i: number): number => panel.x(lo + (i / heights.length) * (hi - lo));
  const bars = heights.map(
    (height, i) =>
      `<path d="M${edge(i)} ${BOTTOM}V${panel.y(height)}H${edge(i + 1)}V${BOTTOM}" fill="#c9d3dd" stroke="#fff"/>`,
  );
  const lines = curves.map((curve, k) => {
    const points = xs.flatMap((x, i) => (Number.isNaN(curve[i]) ? [] : [`${panel.x(x)},${panel.y(curve[i])}`]));
    return `<polyline points="${points.join(' ')}" fill="none" ${STROKES[k]}/>`;
  });
  const title = `Histogram and best fits${outside > 0 ? ` (${counted(outside, 'value')} beyond the axis)` : ''}`;
  return panel.draw([title, name, discrete ? 'probability' : 'density'], [...bars, ...lines.toReversed()]);
}

function quantiles(values: Float64Array, law: Distribution): string[] {
  const sorted = values.toSorted();
  const n = sorted.length;
  // Of many values, ranks are taken evenly on the logit scale, which keeps the tails whole.
  const spread = (i: number): number => n / (1 + (2 * n) ** (1 - (2 * i) / (QUANTILE_POINTS - 1)));
  const ranks =
    n <= QUANTILE_POINTS
      ? [...sorted.keys()]
      : [...new Set(Array.from({ length: QUANTILE_POINTS }, (_, i) => Math.floor(spread(i))))];
  const points = ranks
    .map((rank) => [law.quantile((rank + 0.5) / n), sorted[rank]])
    .filter(([x]) => Number.isFinite(x));
  const [lo, hi] = [Math.min(...points.flat()), Math.max(...points.flat())];
  const margin = 0.04 * (hi - lo) || 1;
  const range: Range = [lo - margin, hi + margin];
  const panel = new Panel(650, 930, range, range);
  return panel.draw(
    [`Q-Q plot against ${law.name}`, 'fitted quantile', 'observed value'],
    [
      ...points.map(
        ([x, y]) => `<circle cx="${panel.x(x)}" cy="${panel.y(y)}" r="2.2" fill="#34495e" fill-opacity="0.6"/>`,
      ),
      `<path d="M650 ${BOTTOM}L930 ${TOP}" stroke="#d55e00"/>`,
    ],
  );
}

/** The histogram of a column with its best three laws, and a Q-Q plot against the first. */
export function fitPlot(column: string, values: Float64Array, ranked: Distribution[]): string {
  const laws = ranked.slice(0, STROKES.length);
  const name = shortened(column);
  const title = `${name}: ${counted(values.length, 'value')}`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}" viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" font-family="sans-serif" font-size="13" fill="#222">`,
    `<title>${asXml(`Distributions fitted to ${column}`)}</title>`,
    `<rect width="${WIDTH}" height="${HEIGHT}" fill="#fff"/>`,
    text(80, 30, title, 'font-size="17" font-weight="bold"'),
    ...densities(name, values, laws),
    ...quantiles(values, laws[0]),
    ...laws.flatMap((law, k) => [
      `<path d="M80 ${412 + 19 * k}h32" ${STROKES[k]}/>`,
      text(120, 416 + 19 * k, `${law.name} ${parametersOf(law, values)}`),
    ]),
    '</svg>\n',
  ].join('\n');
}
