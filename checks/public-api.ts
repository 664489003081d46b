// Compares the built packages with the record of the public API in api/. With --write, updates the record.
import { readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor';
import { type Entry, entryPoints } from './entry-points.js';

const root = join(import.meta.dirname, '..');
const isWriting = process.argv.includes('--write');

function matchesRecord({ folder, record, declarations }: Entry): boolean {
  const silent = { logLevel: ExtractorLogLevel.None };
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: join(folder, 'package.json'),
    configObjectFullPath: undefined,
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: declarations,
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          files: [declarations],
          compilerOptions: { strict: true, skipLibCheck: true, target: 'ES2022', module: 'NodeNext', types: [] },
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: record,
        reportFolder: join(root, 'api'),
        reportTempFolder: join(tmpdir(), 'mortise-api'),
        includeForgottenExports: true,
        tagsToReport: {},
      },
      messages: { extractorMessageReporting: { default: silent }, tsdocMessageReporting: { default: silent } },
    },
  });
  const result = Extractor.invoke(config, {
    localBuild: isWriting,
    printApiReportDiff: true,
    messageCallback: quietly,
  });
  const text = readFileSync(
    config.reportConfigs.map(({ fileName }) => join(config.reportTempFolder, fileName))[0] ?? '',
    'utf8',
  );
  const undocumented = [...text.matchAll(/\(undocumented\)\nexport (?:abstract )?\w+ (\w+)/g)].map(([, name]) => name);
  if (undocumented.length > 0)
    console.error(`${record}: give these exports a doc comment: ${undocumented.join(', ')}.`);
  return result.succeeded && undocumented.length === 0;
}

function quietly(message: { logLevel: ExtractorLogLevel }): void {
  if (message.logLevel === ExtractorLogLevel.Info) message.logLevel = ExtractorLogLevel.None;
}

const failed = entryPoints().filter((entry) => !matchesRecord(entry));
if (failed.length > 0) {
  const records = failed.map(({ record }) => record).join(', ');
  console.error(`The public API does not match its record: ${records}. If it only grew, run: pnpm check:api --write`);
  process.exit(1);
}
console.log('The public API matches its record.');
