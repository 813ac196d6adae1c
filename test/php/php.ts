import { readFileSync } from 'node:fs';
import { getPHPLoaderModule } from '@php-wasm/node-8-5';
import { loadPHPRuntime, PHP } from '@php-wasm/universal';

let started;

/** Real PHP 8.5, compiled to WebAssembly, with a file system of its own. */
export function runtime() {
  started ??= getPHPLoaderModule()
    .then((loader) => loadPHPRuntime(loader, { processId: 1 }))
    .then((id) => new PHP(id));
  return started;
}

/** The text of a PHP file in `drivers/`, ready to be put in front of more code. */
export function driver(name) {
  return readFileSync(new URL(`drivers/${name}.php`, import.meta.url), 'utf8').replace('<?php', '');
}

/** Runs PHP statements, which find `input` in `$input`, and gives what they return. */
export async function php(code, input = null) {
  const instance = await runtime();
  instance.writeFile('/tmp/input.json', JSON.stringify(input));
  instance.writeFile('/tmp/program.php', `<?php ${code}`);
  const response = await instance.runStream({
    code: `<?php ${driver('common')}
      $input = json_decode(file_get_contents('/tmp/input.json'), true, 10000);
      $result = require '/tmp/program.php';
      echo json_encode($result, JSON_THROW_ON_ERROR, 10000);`,
  });
  const output = await response.stdoutText;
  try {
    return JSON.parse(output);
  } catch {
    throw new Error(`PHP printed: ${output.slice(0, 2000)}`);
  }
}
