import compilerUrl from '../../../.content/compiler.js?url';

/** Starts the compiler in a worker. `check` resolves to the errors, or to nothing if that failed. */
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

  return {
    async check(code) {
      if (isBroken) return;
      worker.postMessage(code);
      return new Promise((resolve) => waiting.push(resolve));
    },
    stop: () => worker.terminate(),
  };
}
