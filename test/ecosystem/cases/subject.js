import assert from 'node:assert/strict';
import { filter, firstValueFrom, from, map, take } from 'rxjs';
import { OverflowException, Query, Subject } from 'spl-ts';
import { same, settle } from './support.js';

/** A subject, and a function that sends it events. */
function open() {
  const subject = new Subject();
  return [subject, (...events) => events.forEach((event) => subject.notify(event))];
}

export function subject({ test }) {
  test('on gives the event alone, until its function detaches', () => {
    const [subject, send] = open();
    const calls = [];
    const off = subject.on((...args) => calls.push(args));
    send(1);
    off();
    send(2);
    same(calls, [[1]]);
  });

  test("on takes the host's AbortSignal", () => {
    const [subject, send] = open();
    const [heard, controller] = [[], new AbortController()];
    subject.on((event) => heard.push(event), { signal: controller.signal });
    send(1);
    controller.abort();
    send(2);
    same(heard, [1]);
  });

  for (const method of ['on', 'subscribe']) {
    test(`using detaches what ${method} attached`, () => {
      const [subject, send] = open();
      const heard = [];
      {
        using _listening = subject[method]((...args) => heard.push(args.at(-1)));
        send(1);
      }
      send(2);
      same(heard, [1]);
    });
  }

  test('waitFor gives the next event that passes its filter', async () => {
    const [subject, send] = open();
    const waiting = [subject.waitFor(), subject.waitFor({ filter: (n) => n > 1 })];
    send(1, 2, 3);
    same(await Promise.all(waiting), [1, 2]);
  });

  test('waitFor rejects with the reason of its signal', async () => {
    const [controller, reason] = [new AbortController(), new Error('stop')];
    const waiting = new Subject().waitFor({ signal: controller.signal });
    controller.abort(reason);
    await assert.rejects(waiting, (error) => error === reason);
  });

  test('events listens from the call on, and ends with its loop', async () => {
    const [subject, send] = open();
    send(0);
    const [events, heard] = [subject.events(), []];
    send(1, 2);
    for await (const event of events) if (heard.push(event) === 2) break;
    send(3);
    same(heard, [1, 2]);
    assert.equal((await events.next()).done, true);
  });

  test('events fails past its limit of unread events', async () => {
    const [subject, send] = open();
    const events = subject.events({ limit: 2 });
    send(1, 2, 3);
    await assert.rejects(Query.fromAsync(events).limit(3).toArray(), OverflowException);
  });

  test('for await and Query.fromAsync read a subject', async () => {
    const [subject, send] = open();
    const looped = (async () => {
      for await (const event of subject) return event;
    })();
    const queried = Query.fromAsync(subject).limit(2).toArray();
    const both = Promise.all([looped, queried]);
    await Promise.race([both, settle()]);
    send(1, 2, 3);
    same(await both, [1, [1, 2]]);
  });

  test("RxJS's from gives events synchronously, until it is unsubscribed", () => {
    const [subject, send] = open();
    const heard = [];
    const subscription = from(subject)
      .pipe(
        filter((n) => n % 2 === 1),
        map((n) => n * 10),
      )
      .subscribe((n) => heard.push(n));
    send(1, 2, 3);
    same(heard, [10, 30]);
    subscription.unsubscribe();
    send(5);
    same(heard, [10, 30]);
  });

  test('two RxJS subscriptions end apart', async () => {
    const [subject, send] = open();
    const [events, heard] = [from(subject), []];
    const first = firstValueFrom(events);
    events
      .pipe(take(2))
      .subscribe({ next: (n) => heard.push(n), complete: () => heard.push('end') });
    send(1, 2, 3);
    same(heard, [1, 2, 'end']);
    assert.equal(await first, 1);
  });
}
