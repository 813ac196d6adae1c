import compilerUrl from '../../../.content/compiler.js?url';

/** Starts the compiler in a worker. Each job resolves to its result, or to nothing if it failed. */
export function startCompiler() {
  const worker = new Worker(compilerUrl);
  // The worker answers in the order that it was asked.
  const waiting = [];
  let isBroken = false;
  worker.onmessage = ({ data }) => waiting.shift()(data);
  worker.onerror = () => {
    isBroken = true;
    for (const resolve of waiting.splice(0)) resolve();
  };

  async function ask(job, code) {
    if (isBroken) return;
    worker.postMessage({ job, code });
    return new Promise((resolve) => waiting.push(resolve));
  }

  return {
    check: (code) => ask('check', code),
    transpile: (code) => ask('transpile', code),
    stop: () => worker.terminate(),
  };
}
