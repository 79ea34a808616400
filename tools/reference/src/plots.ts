// Draws the density.svg of each law's README, at its first tabulated parameters after the defaults.
import type { Distribution } from '@variates/distribution-base';
import { inScope, update } from '../../build/src/generated.ts';
import { labelOf, loadLaws, readTable } from './tables.ts';

const [WIDTH, TOP, BASE, MARGIN] = [320, 22, 110, 10];
const POINTS = 100;

const short = (x: number): string => String(Number(x.toPrecision(3)));

/** The middle of the law, out to the ends of its support where those are near. */
function view(law: Distribution): [number, number] {
  const [q1, q3] = [law.quantile(0.25), law.isf(0.25)];
  const reach = 5 * (q3 - q1) || 8;
  const [lo, hi] = [Math.max(law.quantile(0.001), q1 - reach), Math.min(law.isf(0.001), q3 + reach)];
  const [first, last] = law.support;
  return [lo - first <= (hi - lo) / 4 ? first : lo, last - hi <= (hi - lo) / 4 ? last : hi];
}

function picture(law: Distribution, label: string): string {
  const [lo, hi] = view(law);
  const discrete = law.kind === 'discrete';
  const stride = Math.ceil((hi - lo + 1) / POINTS);
  const xs = discrete
    ? Array.from({ length: Math.floor((hi - lo) / stride) + 1 }, (_, i) => lo + i * stride)
    : Array.from({ length: POINTS + 1 }, (_, i) => lo + ((hi - lo) * i) / POINTS);
  const ys = xs.map((x) => law.pdf(x));
  const peak = Math.max(...ys.filter(Number.isFinite));
  const points = xs.map((x, i) => [
    Math.round(MARGIN + (WIDTH - 2 * MARGIN) * (hi > lo ? (x - lo) / (hi - lo) : 0.5)),
    (BASE - (BASE - TOP) * Math.min(ys[i] / peak, 1)).toFixed(1),
  ]);
  const shape = discrete
    ? `<path d="${points.map(([x, y]) => `M${x} ${BASE}V${y}`).join('')}" stroke="#3b82c4" stroke-width="${xs.length > 50 ? 2 : 4}"/>`
    : `<path d="M${MARGIN} ${BASE} ${points.flat().join(' ')}V${BASE}" fill="#3b82c444" stroke="#3b82c4"/>`;
  const text = (x: number, y: number, anchor: string, words: string): string =>
    `<text x="${x}" y="${y}" text-anchor="${anchor}">${words}</text>`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${BASE + 18}" font-family="sans-serif" font-size="11" fill="#777">`,
    shape,
    `<path d="M0 ${BASE}H${WIDTH}" stroke="#777"/>`,
    text(WIDTH / 2, 12, 'middle', label) +
      text(MARGIN - 4, BASE + 14, 'start', short(lo)) +
      text(WIDTH - MARGIN + 4, BASE + 14, 'end', short(hi)),
    '</svg>\n',
  ].join('\n');
}

for (const { folder, name, Family } of await loadLaws(inScope)) {
  const { cases } = readTable(name);
  const { params } = cases[1] ?? cases[0];
  const label = labelOf(name, params).replaceAll('"', '').replaceAll(',', ', ');
  update(`${folder}/density.svg`, picture(new Family(...params), label.length > 56 ? name : label));
}
