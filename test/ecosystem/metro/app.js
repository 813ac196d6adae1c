/* global report */
import * as spl from 'spl-ts';
import 'spl-ts/serializable';
import { SplQueue } from 'spl-ts/structures';
import required from './required.cjs';

class Jobs extends SplQueue {
  owner = 'ci';
}

function failure() {
  try {
    new SplQueue().dequeue();
  } catch (error) {
    return [error instanceof spl.RuntimeException, error.name, error.stack.split('\n')[0]];
  }
}

function events() {
  const subject = new spl.Subject();
  const seen = [];
  const stop = subject.on((event) => seen.push(event));
  subject.notify('first');
  stop();
  subject.notify('second');
  return seen;
}

async function main() {
  const copy = new Jobs(['build']).clone();
  const doubled = [];
  for await (const n of spl.Query.fromAsync([1, 2]).map((n) => n * 2)) doubled.push(n);
  return {
    isOneClass: [SplQueue, ...required].every((type) => type === spl.SplQueue),
    smallest: [...new spl.LimitIterator(new spl.SplMinHeap([3, 1, 2]), 0, 2)],
    leaves: [...new spl.RecursiveIteratorIterator(new spl.RecursiveArrayIterator([1, [2, [3]]]))],
    copy: [copy instanceof Jobs, { ...copy }, copy.toArray()],
    failure: failure(),
    events: events(),
    doubled,
    text: spl.serialize(new SplQueue(['é'])),
    payload: new SplQueue([1]).serialize(),
    restored: spl.unserialize(spl.serialize(new spl.SplMaxHeap([1, 2]))).top(),
    rows: [...spl.CsvFileObject.from('item;price\ntea;3\n')],
  };
}

report(main().then(JSON.stringify));
