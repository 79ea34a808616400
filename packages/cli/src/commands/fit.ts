import { statSync } from 'node:fs';
import { createRng } from '@variates/prng-default';
import type { Seed } from '../arguments.ts';
import { UsageError } from '../errors.ts';
import { onlyColumn, present, readTable } from '../input/read.ts';
import type { Request } from '../input/types.ts';
import { type Io, tell, widthOf, writeJson, writeLines } from '../io.ts';
import { densityChart } from '../output/chart.ts';
import { printable } from '../output/escape.ts';
import { figure } from '../output/figures.ts';
import { checkWritable, replaceFile } from '../output/files.ts';
import { parametersOf } from '../output/parameters.ts';
import { fitPlot } from '../output/plot.ts';
import { aligned, shortened } from '../output/table.ts';
import { candidatesOf, rank, type Ranked } from '../ranking.ts';
import { budget, caution, partOf, type Tested, withPValues } from '../resampling.ts';
import { counted } from '../words.ts';

interface Options extends Request {
  family?: string[];
  continuous?: boolean;
  resamples?: number;
  seed: Seed;
  plot?: string;
  json?: boolean;
}

function checkPlot(path: string, input: string): void {
  if (/\.(png|jpe?g|pdf|gif|webp|csv|tsv|txt|jsonl?|xlsx)$/i.test(path))
    throw new UsageError(`--plot writes SVG; end the name ${path} in .svg`);
  const [plot, data] = [path, input].map((file) => statSync(file, { throwIfNoEntry: false, bigint: true }));
  if (plot?.isFile() && plot.ino === data?.ino && plot.dev === data.dev)
    throw new UsageError(`--plot would overwrite the data in ${input}; name another file`);
  checkWritable(path);
}

/** No resample can give a p-value below 1 / (resamples + 1), so that one is only a bound. */
function shownP({ pValue, resamples }: Tested): string {
  if (Number.isNaN(pValue)) return '-';
  return `${pValue * (resamples + 1) < 1.5 ? '≤' : ''}${figure(pValue, 2)}`;
}

function ranking(fits: Tested[], values: Float64Array): string[] {
  const rows = fits.map((each, i) => [
    String(i + 1),
    each.distribution.name,
    each.logLikelihood.toFixed(1),
    each.aic.toFixed(1),
    (each.aic - fits[0].aic).toFixed(1),
    shownP(each),
    parametersOf(each.distribution, values),
  ]);
  return aligned([['', 'family', 'log-lik', 'AIC', 'ΔAIC', 'p', 'parameters'], ...rows], 'rlrrrrl');
}

export async function fit(file: string, options: Options, io: Io): Promise<void> {
  const { plot } = options;
  const candidates = candidatesOf(options.family, options.continuous ?? false);
  if (plot !== undefined) checkPlot(plot, file);
  const column = onlyColumn(await readTable(file, options, io));
  const values = present(column, io);
  const rng = createRng(options.seed);
  const part = partOf(values, rng);
  const resamplesFor = (each: Ranked, place: number): number =>
    options.resamples ?? budget(each, place, candidates.named);
  const fits = withPValues(rank(values, part, candidates, io), part, resamplesFor, rng, io);
  caution(fits, values, part, io);
  const laws = fits.map(({ distribution }) => distribution);

  if (plot !== undefined) {
    replaceFile(plot, fitPlot(column.name, values, laws));
    tell(io, 'note', `wrote ${plot}`);
  }
  if (options.json) {
    const records = fits.map(({ distribution, logLikelihood, aic, bic, pValue, resamples }) => {
      const { name, params } = distribution.toJSON();
      return { name, params, logLikelihood, aic, bic, pValue, resamples };
    });
    return writeJson(io, { column: column.name, count: values.length, fits: records });
  }
  return writeLines(io, [
    `${printable(shortened(column.name))}: ${counted(values.length, 'value')}, best fitted by ${laws[0].name}`,
    '',
    ...ranking(fits, values),
    '',
    ...densityChart(values, laws[0], widthOf(io) - 2),
  ]);
}
