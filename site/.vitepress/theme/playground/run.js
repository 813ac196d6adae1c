import runner from '../../../.content/runner.txt?raw';
import { compile } from './compile.js';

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

const describe = ({ message, line }) => (line ? `Line ${line}: ${message}` : String(message));

/**
 * Runs TypeScript, and then an exercise's `checks` if there are any. What it has printed so far goes
 * to `print`. It resolves to an `error` message, if there is one, and to the checks' `results`. The
 * `state` of a result is `passed`, `failed`, `stopped` or `waiting`.
 */
export async function run(source, { checks, compiler, print, signal }) {
  const { error, ...program } = await compile(source, compiler);
  if (error) return { error: describe(error) };
  return signal.aborted ? {} : runInFrame({ ...program, checks }, print, signal);
}

function runInFrame(job, print, signal) {
  const frame = Object.assign(document.createElement('iframe'), {
    sandbox: 'allow-scripts',
    hidden: true,
    srcdoc: FRAME,
  });
  const { port1, port2 } = new MessageChannel();
  const entries = [];
  let results;
  let timer;

  return new Promise((resolve) => {
    function end(error) {
      clearTimeout(timer);
      port1.close();
      frame.remove();
      resolve({ error, results });
    }

    function allowTime(where, question = 'Is there an endless loop?') {
      clearTimeout(timer);
      const message = `Stopped after ${TIME_LIMIT} seconds${where}. ${question}`;
      timer = setTimeout(end, TIME_LIMIT * 1000, message);
    }

    const handlers = {
      start: () => allowTime(''),
      print({ entry, text }) {
        entries[entry] = text;
        print(entries.join(''));
      },
      overflow: () => print(`${entries.join('')}(further output is not shown)\n`),
      checks({ list }) {
        results = list.map(({ rule }) => ({ rule, state: 'waiting' }));
      },
      // A check counts as stopped until it is heard to end.
      checkStart({ index }) {
        results[index].state = 'stopped';
        allowTime(
          `, in check ${index + 1}`,
          'Is there an endless loop, or a promise that never settles?',
        );
      },
      checkEnd({ index, passed, details }) {
        Object.assign(results[index], { state: passed ? 'passed' : 'failed', details });
        allowTime('', 'Is a timer still running?');
      },
      end: ({ error }) => end(error && describe(error)),
    };

    port1.onmessage = ({ data }) => handlers[data?.type]?.(data);
    signal.addEventListener('abort', () => end());
    timer = setTimeout(end, 30_000, 'The program could not be started.');
    frame.onload = () => frame.contentWindow.postMessage({ script: runner, job }, '*', [port2]);
    document.body.append(frame);
  });
}
