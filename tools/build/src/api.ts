// Usage: api.ts [--check]. Writes an api-extractor report for each bundle and each public package outside them.
import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { CompilerState, Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor';
import { read } from './output.ts';
import { members, ROOT } from './workspace.ts';

const packages = members();
const bundles = packages.filter(({ folder }) => folder.startsWith('packages/bundles/'));
const bundled = new Set(bundles.flatMap(({ manifest }) => Object.keys(manifest.dependencies ?? {})));
const isPublic = (folder: string): boolean =>
  !/^packages\/(util|cli)|base$/.test(folder) && read(`${folder}/repl.txt`).includes('{{alias');

const reports = packages
  .filter(({ folder, manifest }) => !bundled.has(manifest.name) && isPublic(folder))
  .flatMap(({ folder, manifest }) =>
    ['index', 'index.gen', 'strided.gen'].map((stem) => ({
      folder,
      entry: join(ROOT, folder, `dist/${stem}.d.ts`),
      name: manifest.name.replace('@variates/', '') + (stem.startsWith('strided') ? '-strided' : ''),
    })),
  )
  .filter(({ entry }) => existsSync(entry));

const silent = { default: { logLevel: ExtractorLogLevel.None } };
const configs = reports.map(({ folder, entry, name }) =>
  ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(ROOT, folder, 'package.json'),
    configObject: {
      projectFolder: ROOT,
      mainEntryPointFilePath: entry,
      bundledPackages: packages.map(({ manifest }) => manifest.name),
      compiler: {
        overrideTsconfig: {
          compilerOptions: { module: 'nodenext', target: 'es2022', strict: true, skipLibCheck: true, types: ['node'] },
          files: [entry],
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: join(ROOT, 'api'),
        reportTempFolder: join(ROOT, '.cache/api'),
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: silent, tsdocMessageReporting: silent },
      newlineKind: 'lf',
    },
  }),
);

mkdirSync(join(ROOT, 'api'), { recursive: true });
const check = process.argv.includes('--check');
const compilerState = CompilerState.create(configs[0], { additionalEntryPoints: reports.map(({ entry }) => entry) });
for (const [i, config] of configs.entries()) {
  const result = Extractor.invoke(config, {
    compilerState,
    localBuild: !check,
    messageCallback: (message) => void (message.handled = message.logLevel !== ExtractorLogLevel.Error),
  });
  if (check && result.apiReportChanged) console.error(`api/${reports[i].name}.api.md is stale: run npm run api`);
  if (!result.succeeded) process.exitCode = 1;
}
