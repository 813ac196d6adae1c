import { recorded } from '../files.js';

/** Opens each sample that a release stored. */
export async function checkData(version) {
  const { open } = await import('./open.js');
  const samples = recorded(version, 'data');
  const failures = samples.flatMap((sample) => {
    const { kind, text, base64, read, written } = sample;
    const now = open(sample);
    // Where a release misread its own data, the value that was written is a correction.
    if (now === read || now === written) return [];
    return `${version} ${kind}: ${JSON.stringify(text ?? base64)}\nwas: ${read}\nnow: ${now}`;
  });
  return { summary: `${samples.length} samples`, failures };
}
