// The site, driven in Chromium. Expected numbers are closed forms, or what the code on the page gives in Node.
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { helpEntries } from '@variates/help';
import { build } from 'esbuild';
import { afterAll, afterEach, assert, beforeAll, describe, expect, test } from 'vitest';
import { ROOT } from '../../build/src/workspace.ts';
import { buildSite, startingParameters } from '../src/bundle.ts';
import { noChromium, useBrowser } from './browser.ts';

const MARKUP = '<img src=x onerror="document.title=1">';

async function bundled(contents) {
  const options = { bundle: true, write: false, format: 'esm', platform: 'node', conditions: ['@variates/source'] };
  return (await build({ ...options, stdin: { contents, resolveDir: ROOT } })).outputFiles[0].text;
}

describe.skipIf(noChromium)('the site', () => {
  const folder = join(tmpdir(), `variates-site-${process.pid}`);
  const open = useBrowser(folder);
  let page;
  let problems;

  beforeAll(async () => {
    await buildSite(folder);
    ({ page, problems } = await open('index.html', { viewport: { width: 1280, height: 900 } }));
  }, 120_000);
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  afterEach(() => assert.isEmpty(problems.splice(0).join('\n')));

  const settled = (on = page) => on.waitForSelector('#output[aria-busy=false]', { state: 'attached' });
  const text = (selector) => page.textContent(selector);
  const moment = (name) => page.locator('#moments tr', { hasText: name }).locator('td').allTextContents();

  /** Follows each link in turn, and returns what `read` finds once the page has finished with it. */
  function visitAll(links, read = () => undefined, on = page) {
    return on.evaluate(`(async () => {
      const found = [];
      for (const link of ${JSON.stringify(links)}) {
        history.replaceState(null, '', link);
        dispatchEvent(new Event('hashchange'));
        while (document.getElementById('output').ariaBusy === 'true') await new Promise((next) => setTimeout(next));
        found.push((${read})());
      }
      return found;
    })()`);
  }
  const visit = (link) => visitAll([link]);

  function readExplorer() {
    const charts = [...document.querySelectorAll('.chart svg')];
    const bars = [...document.querySelectorAll('#histogram [aria-label=rect] rect')];
    return {
      name: document.querySelector('#about h1').textContent,
      errors: [...document.querySelectorAll('#explore .error')].map((error) => error.textContent).join(''),
      charts: charts.filter(
        (svg) =>
          svg.querySelector('[aria-label=line] path[d], [aria-label=dot] circle') &&
          !/NaN|Infinity/.test(svg.outerHTML),
      ).length,
      bars: bars.some((bar) => bar.getAttribute('height') > 20),
      moments: document.querySelectorAll('#moments td').length,
    };
  }
  const drawn = (name) => ({ name, errors: '', charts: 3, bars: true, moments: 10 });

  test('every law is offered and drawn', async () => {
    const names = await page.locator('#law option').allTextContents();
    expect(names.toSorted()).toEqual(Object.keys(startingParameters()).sort());
    const links = names.map((name) => `#explore/${name}?draws=100`);
    expect(await visitAll(links, readExplorer)).toEqual(names.map(drawn));
  });

  test('heavy tails, poles, points and extreme scales are drawn', async () => {
    const cases = `Levy LogCauchy?sigma=500 Pareto?alpha=0.05 Zeta?s=1.01 Gamma?alpha=0.01 Beta?alpha=0.05&beta=0.05
      Normal?mu=1e20&sigma=1 Normal?mu=0&sigma=1e-200 Uniform?xmin=-1e300&xmax=1e300 Poisson?lambda=1e12 Bernoulli?p=0
      Degenerate?x0=0.3 TruncatedNormal?a=-Infinity HeadsMinusTails?n=100000`.split(/\s+/);
    const links = cases.map((link) => `#explore/${link}`);
    expect(await visitAll(links, readExplorer)).toEqual(cases.map((link) => drawn(link.split('?')[0])));
  });

  test('a heavy tail leaves its share of the draws off the chart, and has no mean', async () => {
    await visit('#explore/Cauchy?x0=0&gamma=1&draws=100000');
    // The chart ends four interquartile ranges beyond the quartiles, at 9. The count's standard deviation is 81.
    const outside = Number(/([\d,]+) off/.exec(await text('#tally'))[1].replace(',', ''));
    expect(Math.abs(outside - 1e5 * (1 - (2 / Math.PI) * Math.atan(9)))).toBeLessThan(4 * 81);
    expect((await moment('Mean'))[0]).toBe('undefined');
  });

  test('the pointer reads a mass off the chart', async () => {
    await visit('#explore/Binomial?n=4&p=0.5');
    await page.locator('#density circle').nth(2).hover({ force: true });
    expect(await text('#density [aria-label=tip] text')).toContain('0.375 at 2');
  });

  test('the keyboard picks a law, types a value, moves a slider and draws again; the address keeps it all', async () => {
    await visit('#explore/Gamma');
    await page.focus('#law');
    await page.keyboard.type('Poisson');
    await page.keyboard.press('Tab');
    await page.keyboard.type('4');
    await page.keyboard.press('Tab');
    await page.keyboard.press('ArrowRight');
    await settled();
    expect(await page.inputValue('#parameter-lambda')).toBe('4.1');
    const before = await moment('Mean');
    expect(before[0]).toBe('4.1');
    for (const key of ['Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
    await page.waitForURL(/#explore\/Poisson\?lambda=4\.1&seed=2&/);
    await settled();
    const after = await moment('Mean');
    expect(after).not.toEqual(before);
    await page.reload();
    await settled();
    expect(await moment('Mean')).toEqual(after);
  });

  test('the code on the page gives the numbers on the page', async () => {
    await visit(
      `#explore/Categorical?${new URLSearchParams({ weights: '[1, 3, 4]', min: '10', seed: `it's "${MARKUP}` })}`,
    );
    const program = await text('#program pre');
    const printing = program.replace(/^(.*); \/\/ .*$/gm, 'console.log($1);');
    const input = await bundled(`${printing}\nconsole.log(draws.reduce((a, b) => a + b) / draws.length);`);
    const printed = execFileSync(process.execPath, ['--input-type=module'], { input, encoding: 'utf8', env: {} })
      .trim()
      .split('\n');
    const shown = [...program.matchAll(/; \/\/ (.*)$/gm)].map((match) => match[1]);
    expect(shown).toEqual(['0.375', '0.5', printed[2]]);
    expect(printed.slice(0, 2)).toEqual(shown.slice(0, 2));
    expect((await moment('Mean')).map(Number)).toEqual([11.375, Number(Number(printed[3]).toPrecision(5))]);
  });

  test.each([
    ['Normal', 'sigma', '-1', '#parameter-sigma-error', /sigma must be .*> 0, got -1/, '2'],
    ['Normal', 'mu', '', '#parameter-mu-error', /mu must be/, '0'],
    ['Binomial', 'n', '2.5', '#parameter-n-error', /n must be .*integer.*2\.5/, '3'],
    ['Uniform', 'xmin', '9', '#problem', /must satisfy .*got xmin = 9/, '0'],
    ['Categorical', 'weights', '[1,', '#parameter-weights-error', /weights must be JSON/, '[1, 2]'],
    ['Categorical', 'weights', '[1, -1]', '#parameter-weights-error', /weights.*-1/, '[1, 2]'],
  ])(
    '%s with %s = "%s" shows its error in place until it is put right',
    async (law, name, bad, place, message, good) => {
      await visit(`#explore/${law}`);
      await page.fill(`#parameter-${name}`, bad);
      expect(await text(place)).toMatch(message);
      expect(await page.getAttribute('#output', 'class')).toBe('stale');
      await page.fill(`#parameter-${name}`, good);
      await settled();
      expect(await page.evaluate(readExplorer)).toEqual(drawn(law));
    },
  );

  test('a search leads by keyboard to an entry with a link of its own', async () => {
    await visit('#explore/Gamma');
    await page.focus('#again');
    await page.keyboard.press('/');
    await page.waitForSelector('#search:focus');
    await page.keyboard.type('geometric mean');
    for (const key of ['ArrowDown', 'Enter']) await page.keyboard.press(key);
    await page.waitForSelector('#entry h1:focus');
    expect(page.url()).toContain('#reference/stats.geometricMean');
    expect((await page.locator('#entry pre').allTextContents()).slice(0, 2)).toEqual([
      'npm install @variates/stats-geometric-mean',
      "import { geometricMean } from '@variates/stats-geometric-mean';",
    ]);
    await page.fill('#search', 'wiebull');
    expect(await text('#results b')).toBe('Weibull');
  });

  test('every entry shows all the words of its help, and an import that resolves', async () => {
    const entries = helpEntries();
    // Hidden pages need no layout, which would be most of the time.
    await page.evaluate(() => (document.body.hidden = true));
    const pages = await visitAll(
      entries.map(({ namespace, name }) => `#reference/${namespace}.${name}`),
      () =>
        ['#entry h1', '#entry figure + figure pre', '#entry'].map((part) => document.querySelector(part).textContent),
    );
    await page.evaluate(() => (document.body.hidden = false));
    expect(pages.map(([name]) => name)).toEqual(entries.map(({ name }) => name));
    const lost = entries.flatMap((entry, i) =>
      entry.text
        .replace(/\{\{.*?\}\}|See Also|```\w*/g, ' ')
        .match(/\w+/g)
        .filter((word) => !pages[i][2].includes(word))
        .map((word) => `${entry.name}: ${word}`),
    );
    expect(lost).toEqual([]);
    await expect(
      bundled(pages.map(([, line], i) => line.replace(/import \{ (\w+)/, `export { $1 as _${i}`)).join('\n')),
    ).resolves.toContain('_0');
  });

  test('markup in a fragment, a search or a parameter stays text', async () => {
    const encoded = encodeURIComponent(MARKUP);
    const links = [
      `#explore/${encoded}`,
      `#explore/Normal?mu=${encodeURIComponent('<img src=x>')}`,
      `#reference/${encoded}%`,
      `#reference?q=${encoded}`,
    ];
    const found = await visitAll(links, () => [
      document.querySelector('main:not([hidden])').textContent,
      document.querySelectorAll('main img').length,
    ]);
    expect(found).toEqual(links.map(() => [expect.stringContaining('<img src=x'), 0]));
  });

  test('from file://, offline, dark and 360 px wide, the histogram grows and nothing overflows', async () => {
    const options = {
      viewport: { width: 360, height: 740 },
      colorScheme: 'dark',
      reducedMotion: 'no-preference',
      offline: true,
    };
    const narrow = await open(`${pathToFileURL(folder)}/index.html#reference`, options);
    const tallies = await narrow.page.evaluate(async () => {
      const seen = new Set();
      location.hash = '#explore/DoublyNoncentralBeta?draws=100';
      while (document.getElementById('output').ariaBusy !== 'false') {
        await new Promise(requestAnimationFrame);
        seen.add(parseInt(document.getElementById('tally').textContent) || 0);
      }
      return [...seen];
    });
    expect(tallies.length).toBeGreaterThan(3);
    expect(tallies.at(-1)).toBe(100);
    const links = [
      '#explore/Hyperexponential?draws=100',
      '#reference?q=mean',
      '#reference/blas.daxpy',
      '#reference/estimate.germanTank',
    ];
    const widths = await visitAll(links, () => document.documentElement.scrollWidth, narrow.page);
    expect(Math.max(...widths)).toBeLessThanOrEqual(360);
    expect(narrow.problems).toEqual([]);
  });
});
