import { rewrite, right, wrong } from '../support/answers.js';

const RUN = 'for (const alert of drain(this.#waiting)) this.notify(alert);';

export default [
  right(
    'a generator',
    rewrite(String.raw`function* alertsIn(lines, least) {
      for (const line of lines) {
        const [, level, text] = line.match(/^([0-9]+) (.+)$/) ?? [];
        if (text && +level >= least) yield { text, level: +level };
      }
    }`),
  ),
  right(
    'a sorted array',
    rewrite(`class Dispatcher extends Subject {
      private line = [];
      report = (alert) => { this.line.push(alert); this.line.sort((a, b) => b.level - a.level); };
      run = () => { while (this.line.length) this.notify(this.line.shift()); };
    }`),
  ),
  right(
    'collects each batch',
    rewrite(`function watch(dispatcher, lines, least, size) {
      const batch = [];
      const send = () => { batch.splice(0).forEach((a) => dispatcher.report(a)); dispatcher.run(); };
      for (const alert of alertsIn(lines, least)) if (batch.push(alert) === size) send();
      send();
    }`),
  ),
  right(
    'a RegexIterator',
    ['  drain,', 'drain, RegexIterator,'],
    [/const fit = .*/, String.raw`const fit = new RegexIterator(lines, /^\d+ .+/);`],
  ),
  right(
    'batches from limits on a NoRewindIterator',
    ['  drain,', 'drain, LimitIterator, NoRewindIterator,'],
    rewrite(`function watch(dispatcher, lines, least, size) {
      const rest = new NoRewindIterator((function* () { yield* alertsIn(lines, least); })());
      for (let batch; (batch = [...new LimitIterator(rest, 0, size)]).length; dispatcher.run()) {
        batch.forEach((alert) => dispatcher.report(alert));
      }
    }`),
  ),
  wrong('one digit', 'has the form', ['d+ .', 'd .']),
  wrong('digits anywhere', 'has the form', ['/^', '/']),
  wrong('one word of text', 'has the form', ['line.slice(space + 1)', "line.split(' ')[1]"]),
  wrong('the level as text', 'has the form', ['Number(line', '(line']),
  wrong('above least', 'gives only', ['>= least', '> least']),
  wrong('makes an array', 'lazy', ['Iterator(lines,', 'Iterator([...lines],']),
  wrong('sends at once', 'tells nobody', ['alert.level);', 'alert.level); this.run();']),
  wrong('loops without taking out', 'tells nobody', ['drain(this.#waiting)', 'this.#waiting']),
  wrong('is not stable', 'one level', ['{ stable: true }', '']),
  wrong('empties the queue first', 'during a run', [
    'drain(this.#waiting)',
    '[...drain(this.#waiting)]',
  ]),
  wrong('takes an alert out after sending it', 'observer throws', [
    RUN,
    'for (const q = this.#waiting; q.size; q.extract()) this.notify(q.top());',
  ]),
  wrong('swallows errors', 'observer throws', [
    'this.notify(alert);',
    'try { this.notify(alert); } catch {}',
  ]),
  wrong('never stops the round', 'Pager', ['return STOP;', '']),
  wrong('always stops the round', 'Pager', ['return undefined', 'return STOP']),
  wrong('ignores least', 'at the end', ['of alertsIn(lines, least)', 'of alertsIn(lines, 0)']),
  wrong('forgets the last batch', 'at the end', ['  }\n  dispatcher.run();', '}']),
  wrong('reads all the lines first', 'full batch', [
    'of alertsIn(lines, least)',
    'of [...alertsIn(lines, least)]',
  ]),
  wrong(
    'sends a batch when the next begins',
    'full batch',
    [/if \(\+\+count.*/, ''],
    [
      'dispatcher.report(alert);',
      'if (count++ % size === 0) dispatcher.run(); dispatcher.report(alert);',
    ],
  ),
  wrong('any white space', 'has the form', ['d+ .', 'd+\\s.']),
  wrong('drops a repeated report', 'tells nobody', [
    'this.#waiting.insert',
    'if (!this.#waiting.has(alert)) this.#waiting.insert',
  ]),
];
