import {
  CallbackFilterIterator,
  drain,
  MapIterator,
  SplPriorityQueue,
  STOP,
  Subject,
} from 'spl-ts';

export interface Alert {
  level: number;
  text: string;
}

function parse(line: string): Alert {
  const space = line.indexOf(' ');
  return { level: Number(line.slice(0, space)), text: line.slice(space + 1) };
}

export function alertsIn(
  lines: Iterable<string>,
  least: number,
): Iterable<Alert> {
  const fit = new CallbackFilterIterator(lines, (line) => /^\d+ ./.test(line));
  const alerts = new MapIterator(fit, parse);
  return new CallbackFilterIterator(alerts, (alert) => alert.level >= least);
}

export class Dispatcher extends Subject<Alert> {
  readonly #waiting = new SplPriorityQueue<Alert>({ stable: true });

  report(alert: Alert): void {
    this.#waiting.insert(alert, alert.level);
  }

  run(): void {
    for (const alert of drain(this.#waiting)) this.notify(alert);
  }
}

export class Pager {
  constructor(
    readonly least: number,
    readonly log: string[],
  ) {}

  update(_dispatcher: Dispatcher, alert: Alert): unknown {
    if (alert.level < this.least) return undefined;
    this.log.push(`page: ${alert.text}`);
    return STOP;
  }
}

export function watch(
  dispatcher: Dispatcher,
  lines: Iterable<string>,
  least: number,
  size: number,
): void {
  let count = 0;
  for (const alert of alertsIn(lines, least)) {
    dispatcher.report(alert);
    if (++count % size === 0) dispatcher.run();
  }
  dispatcher.run();
}
