import { transform } from 'sucrase';
import runner from '../../../.content/runner.txt?raw';

const TIME_LIMIT = 3;

// The frame has no origin, so the program cannot reach the site's storage, and its policy forbids
// the network. The worker within it keeps an endless loop off the page's thread.
const FRAME = `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline' blob:">
<script>
  onmessage = ({ data, ports: [port] }) => {
    const worker = new Worker(URL.createObjectURL(new Blob([data.script], { type: 'text/javascript' })));
    worker.onmessage = (event) => port.postMessage(event.data);
    worker.postMessage(data.job);
  };
</script>`;

/**
 * Runs TypeScript, and then an exercise's `checks` if there are any. What it prints goes to `print`.
 * It resolves to an `error` message, or else to the checks' `results`.
 */
export function run(source, { checks, print, signal }) {
  let code;
  try {
    ({ code } = transform(source, {
      transforms: ['typescript', 'imports'],
      disableESTransforms: true,
    }));
  } catch (error) {
    const message = `SyntaxError: ${error.message.replace(/ \(\d+:\d+\)$/, '')}`;
    return Promise.resolve({ error: describe(message, error.loc?.line) });
  }

  return new Promise((resolve) => {
    const frame = Object.assign(document.createElement('iframe'), {
      sandbox: 'allow-scripts',
      hidden: true,
      srcdoc: FRAME,
    });
    const { port1, port2 } = new MessageChannel();
    const end = (error, results) => {
      clearTimeout(timer);
      port1.close();
      frame.remove();
      resolve({ error, results });
    };
    signal.addEventListener('abort', () => end());
    let timer = setTimeout(end, 30_000, 'The program could not be started.');
    let hasStarted = false;

    port1.onmessage = ({ data }) => {
      if (data?.started && !hasStarted) {
        hasStarted = true;
        clearTimeout(timer);
        timer = setTimeout(
          end,
          TIME_LIMIT * 1000,
          `Stopped after ${TIME_LIMIT} seconds. Is there an endless loop?`,
        );
      }
      if (data?.text) print(String(data.text));
      if (data?.end) end(data.error && describe(data.error, data.line), data.results);
    };
    frame.onload = () =>
      frame.contentWindow.postMessage({ script: runner, job: { code, checks } }, '*', [port2]);
    document.body.append(frame);
  });
}

function describe(message, line) {
  return line ? `Line ${line}: ${message}` : String(message);
}
