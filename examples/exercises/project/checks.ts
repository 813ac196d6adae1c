import { Subject } from 'spl-ts';
import { show, thrownBy, type Check } from '../check.js';
import { counted, range, shuffled } from '../inputs.js';
import type { Alert } from './solution.js';
import type * as Solution from './solution.js';

const alertsAt = (levels: number[]) =>
  levels.map((level, i) => ({ level, text: `a${i}` }));
const lineOf = ({ level, text }: Alert) => `${level} ${text}`;
const linesOf = (alerts: Alert[]) => alerts.map(lineOf);
const byUrgency = (alerts: Alert[]) =>
  [...alerts].sort((a, b) => b.level - a.level);

export default function checks(answer: typeof Solution, check: Check) {
  const { alertsIn, Dispatcher, Pager, watch } = answer;

  /** A dispatcher that has these alerts waiting, and what an observer hears. */
  function dispatcherWith(alerts: Alert[]) {
    const dispatcher = new Dispatcher();
    const heard: string[] = [];
    dispatcher.on((alert) => {
      if (heard.push(lineOf(alert)) > 1000) {
        throw new Error('Over 1,000 alerts were sent');
      }
    });
    for (const alert of alerts) dispatcher.report({ ...alert });
    return { dispatcher, heard, given: `reports of ${show(linesOf(alerts))}` };
  }

  check(
    'alertsIn makes an alert of each line that has the form, and skips others',
    'A level is a number of any length, and a text may have spaces.',
    (expect) => {
      const alerts = [
        { level: 3, text: 'slow' },
        { level: 12, text: 'disk 2 is  full' },
        { level: 0, text: '7' },
      ];
      const others = [
        '',
        'started',
        '5',
        '5 ',
        '5x y',
        'at 5 pm',
        ' 5 y',
        '2.5 y',
        '-5 y',
        '5\ty',
      ];
      for (const count of [1, 3, 0]) {
        const expected = alerts.slice(0, count);
        const lines = linesOf(expected);
        expect(show(lines), [...alertsIn([...lines], 0)], expected);
        for (const other of others) {
          const mixed = [other, ...lines, other];
          expect.of(show(mixed), () => [...alertsIn(mixed, 0)], expected);
        }
      }
    },
  );

  check(
    'alertsIn gives only the alerts whose level is least or more',
    'Mind the level that is exactly least, and levels of two digits.',
    (expect) => {
      for (const count of [4, 13]) {
        const alerts = alertsAt(shuffled(count));
        for (const least of [2, 9, 20]) {
          expect(
            `${show(linesOf(alerts))}, with least = ${least}`,
            [...alertsIn(linesOf(alerts), least)],
            alerts.filter(({ level }) => level >= least),
          );
        }
      }
    },
  );

  check(
    'alertsIn is lazy, and never reads beyond the alert that the loop is given',
    'Does anything make an array of the lines?',
    (expect) => {
      for (const gap of [2, 5]) {
        const log = counted((i) => (i % gap ? '1 quiet' : '5 loud'));
        const given = `an endless log, where 1 line in ${gap} is loud enough`;
        const alerts = alertsIn(log.elements, 5);
        expect(`${given}: reads before the loop`, log.reads, 0);
        const reads: number[] = [];
        for (const _alert of alerts) if (reads.push(log.reads) === 3) break;
        expect(`${given}: reads by each alert`, reads, [
          1,
          1 + gap,
          1 + 2 * gap,
        ]);
      }
    },
  );

  check(
    'report() tells nobody, and run() sends each alert once, highest first',
    'Where do alerts wait, and are they still there after a run?',
    (expect) => {
      for (const count of [3, 0, 1, 12]) {
        const alerts = alertsAt(shuffled(count));
        const { dispatcher, heard, given } = dispatcherWith(alerts);
        expect('is it a Subject?', dispatcher instanceof Subject, true);
        new Dispatcher().run();
        expect(`${given}, before its run()`, heard, []);
        dispatcher.run();
        expect(given, heard.splice(0), linesOf(byUrgency(alerts)));
        dispatcher.run();
        expect(`${given}, in a second run()`, heard, []);
      }
      const { dispatcher, heard } = dispatcherWith([]);
      const alert = { level: 1, text: 'a' };
      dispatcher.report(alert);
      dispatcher.report(alert);
      dispatcher.run();
      expect('two reports of one object', heard, ['1 a', '1 a']);
    },
  );

  check(
    'Alerts of one level are sent in the order of their reports',
    'A heap does not remember who came first, unless something records it.',
    (expect) => {
      for (const levels of [[1, 1, 1, 1], range(14).map((i) => i % 3)]) {
        const { dispatcher, heard, given } = dispatcherWith(alertsAt(levels));
        dispatcher.run();
        expect(given, heard, linesOf(byUrgency(alertsAt(levels))));
      }
      const repeats = ['a', 'b', 'a'].map((text) => ({ level: 1, text }));
      const { dispatcher, heard, given } = dispatcherWith(repeats);
      dispatcher.run();
      expect(given, heard, linesOf(repeats));
    },
  );

  check(
    'An alert that is reported during a run takes its turn in that run',
    'Does run() work on the queue itself? When does an alert leave it?',
    (expect) => {
      for (const levels of [[5], [5, 3, 1]]) {
        for (const level of [9, 3, 0]) {
          const [first, ...rest] = alertsAt(levels);
          const { dispatcher, heard, given } = dispatcherWith([first, ...rest]);
          const late = { level, text: 'late' };
          dispatcher.on(() => dispatcher.report({ ...late }), { once: true });
          dispatcher.run();
          expect(
            `${given}, and of "${lineOf(late)}" while the first is sent`,
            heard,
            linesOf([first, ...byUrgency([...rest, late])]),
          );
        }
      }
    },
  );

  check(
    'If an observer throws, so does run(), and the later alerts stay waiting',
    'Which alerts have left the queue when the error comes?',
    (expect) => {
      for (const [count, bad] of [
        [2, 0],
        [5, 2],
      ]) {
        const alerts = alertsAt(range(count).reverse());
        const { dispatcher, heard, given } = dispatcherWith(alerts);
        const error = new Error('No signal');
        dispatcher.on(({ text }) => {
          if (text === `a${bad}`) throw error;
        });
        const failing = `${given}, and an observer that throws at a${bad}`;
        expect(
          failing,
          thrownBy(() => dispatcher.run()),
          error,
        );
        expect(failing, heard.splice(0), linesOf(alerts.slice(0, bad + 1)));
        dispatcher.run();
        expect(
          `${failing}: the next run`,
          heard,
          linesOf(alerts.slice(bad + 1)),
        );
      }
    },
  );

  check(
    'A Pager logs alerts of level least or more, and ends only those rounds',
    'What does update() return in each of the two cases?',
    (expect) => {
      for (const least of [7, 3, 11]) {
        const log: string[] = [];
        const dispatcher = new Dispatcher();
        dispatcher.attach(new Pager(least, log));
        dispatcher.on(({ text }) => log.push(`mail: ${text}`));
        for (const alert of alertsAt([least + 1, least - 1, least, 0])) {
          dispatcher.notify(alert);
          expect(
            `"${lineOf(alert)}", a Pager with least = ${least}, and a mailer`,
            log.splice(0),
            [`${alert.level >= least ? 'page' : 'mail'}: ${alert.text}`],
          );
        }
      }
    },
  );

  check(
    'watch runs the dispatcher after every size alerts, and at the end',
    'Count the alerts, and not the lines. What about a last, short batch?',
    (expect) => {
      for (const [count, size] of [
        [6, 2],
        [0, 2],
        [5, 1],
        [13, 4],
        [7, 5],
      ]) {
        const alerts = alertsAt(shuffled(count));
        const lines = linesOf(alerts).flatMap((line) => [line, 'noise']);
        const least = size - 1;
        const loud = alerts.filter(({ level }) => level >= least);
        const batches = range(Math.ceil(loud.length / size)).map((i) =>
          loud.slice(i * size, (i + 1) * size),
        );
        const { dispatcher, heard } = dispatcherWith([]);
        watch(dispatcher, [...lines], least, size);
        expect(
          `${show(lines)}, with least = ${least} and size = ${size}`,
          heard,
          linesOf(batches.flatMap(byUrgency)),
        );
      }
    },
  );

  check(
    'watch sends a full batch before it reads another line',
    'An urgent alert must not wait for a line that may never come.',
    (expect) => {
      for (const size of [1, 3]) {
        const { dispatcher, heard } = dispatcherWith([]);
        const sentBefore: number[] = [];
        function* lines() {
          for (const i of range(3 * size)) {
            sentBefore.push(heard.length);
            yield `1 a${i}`;
          }
        }
        watch(dispatcher, lines(), 0, size);
        expect(
          `a generator, with size = ${size}: alerts sent before each read`,
          sentBefore,
          range(3 * size).map((i) => i - (i % size)),
        );
      }
    },
  );
}
