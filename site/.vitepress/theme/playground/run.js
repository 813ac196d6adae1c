import { transform } from 'sucrase';
import library from '../../../.content/library.txt?raw';
import worker from './worker.js?raw';

const TIME_LIMIT = 3;

// The frame has no origin, so the program cannot reach the site's storage, and its policy forbids
// the network. The worker within it keeps an endless loop off the page's thread.
const FRAME = `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline' blob:">
<script>
  onmessage = ({ data, ports: [port] }) => {
    const worker = new Worker(URL.createObjectURL(new Blob([data.script], { type: 'text/javascript' })));
    worker.onmessage = (event) => port.postMessage(event.data);
    worker.postMessage(data.code);
  };
</script>`;

/** Runs TypeScript, passing what it prints to `print`. It resolves to an error message, if there is one. */
export function run(source, print) {
  let code;
  try {
    ({ code } = transform(source, {
      transforms: ['typescript', 'imports'],
      disableESTransforms: true,
    }));
  } catch (error) {
    return Promise.resolve(
      describe(`SyntaxError: ${error.message.replace(/ \(\d+:\d+\)$/, '')}`, error.loc?.line),
    );
  }

  return new Promise((resolve) => {
    const frame = Object.assign(document.createElement('iframe'), {
      sandbox: 'allow-scripts',
      hidden: true,
      srcdoc: FRAME,
    });
    const { port1, port2 } = new MessageChannel();
    const end = (message) => {
      clearTimeout(timer);
      port1.close();
      frame.remove();
      resolve(message);
    };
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
      if (data?.end) end(data.error && describe(data.error, data.line));
    };
    frame.onload = () =>
      frame.contentWindow.postMessage({ script: `${library}\n(() => {${worker}})();`, code }, '*', [
        port2,
      ]);
    document.body.append(frame);
  });
}

function describe(message, line) {
  return line ? `Line ${line}: ${message}` : String(message);
}
