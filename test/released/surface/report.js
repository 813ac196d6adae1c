import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';

/** API Extractor's report on the installed package, with a namespace for each entry point. */
export async function reportOf(entries) {
  const { Extractor, ExtractorConfig } = await import('@microsoft/api-extractor');
  const lines = entries.map((entry) => {
    const name = entry.replace(/\W/g, '_');
    return `import * as ${name} from '${entry}';\nexport { ${name} };\n`;
  });
  writeFileSync('.tmp/api.d.ts', lines.join(''));

  const compilerOptions = { module: 'NodeNext', target: 'ES2023', strict: true, types: ['node'] };
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: resolve('package.json'),
    configObject: {
      projectFolder: resolve('.tmp'),
      mainEntryPointFilePath: 'api.d.ts',
      bundledPackages: ['spl-ts'],
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: ['api.d.ts'] } },
      apiReport: {
        enabled: true,
        reportFileName: 'spl-ts',
        reportFolder: '.',
        reportTempFolder: '.',
        // A base class or an option type shapes users' programs even if it has no public name.
        includeForgottenExports: true,
      },
      messages: { compilerMessageReporting: { default: { logLevel: 'none' } } },
    },
  });
  Extractor.invoke(config, { localBuild: true, messageCallback: (note) => (note.handled = true) });
  // Whether a member has a comment is no part of its type.
  return readFileSync('.tmp/spl-ts.api.md', 'utf8').replace(/^ *\/\/.*\n/gm, '');
}

export async function checkReport(entries) {
  writeFileSync('.tmp/now.api.md', await reportOf(entries));
  const args = ['diff', '--no-index', 'spl-ts.api.md', '.tmp/now.api.md'];
  const { status, stdout } = spawnSync('git', args, { encoding: 'utf8' });
  const advice = 'If that is meant: npm run api --prefix test/released';
  return { failures: status === 0 ? [] : [`${stdout}\n${advice}`] };
}
