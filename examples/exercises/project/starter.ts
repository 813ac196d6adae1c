// Build the alarm centre in four parts. Get the checks of one part to pass
// before you start on the next.
//
// First, read the log.
//
// - alertsIn(lines, least) returns something to loop over. It gives an Alert
//   for each line that has one or more digits, a space, and a text that is not
//   empty, in that order. It skips all other lines.
// - It gives only the alerts whose level is least or more.
// - It is lazy. Given a generator, which may be endless, it reads nothing until
//   the loop begins, and never reads beyond the alert that the loop is given.
//
// Second, put the alerts in order. A Dispatcher is a Subject, with waiting
// alerts of its own.
//
// - report(alert) adds an alert to those, and tells nobody. run() takes them
//   out one by one, highest level first, and notifies the observers of each.
// - Alerts of one level are sent in the order of their reports.
// - An observer may report an alert during a run. That alert takes its turn
//   among those still waiting, in the same run.
// - If an observer throws, run() throws that error. The alert that caused it is
//   not sent again, and the later ones stay waiting for the next run.
//
// Third, wake the engineer.
//
// - A Pager is an observer. For an alert whose level is its least or more, it
//   adds "page: TEXT" to its log, and ends the round. It lets other alerts go
//   by.
//
// Last, join the parts.
//
// - watch(dispatcher, lines, least, size) reports each alert that alertsIn
//   finds. It runs the dispatcher after every size alerts, and when the lines
//   end. You may assume that size is at least 1.
// - It sends a full batch before it reads another line.
//
// You may import whatever you need from 'spl-ts'.

import { Subject } from 'spl-ts';

export interface Alert {
  level: number;
  text: string;
}

export function alertsIn(
  _lines: Iterable<string>,
  _least: number,
): Iterable<Alert> {
  return []; // Your code goes here.
}

export class Dispatcher extends Subject<Alert> {
  report(_alert: Alert): void {
    // Your code goes here.
  }

  run(): void {
    // Your code goes here.
  }
}

export class Pager {
  constructor(
    readonly least: number,
    readonly log: string[],
  ) {}

  update(_dispatcher: Dispatcher, _alert: Alert): unknown {
    return undefined; // Your code goes here.
  }
}

export function watch(
  _dispatcher: Dispatcher,
  _lines: Iterable<string>,
  _least: number,
  _size: number,
): void {
  // Your code goes here.
}
