import { collect, DISPOSE, is, nextTurn, rejects, same, throws } from './support.js';

export default {
  'a subject calls its observers until they leave'({ Subject, observersOf }) {
    const subject = new Subject();
    const log = [];
    const object = { update: (from, event) => log.push(['object', from === subject, event]) };
    same(subject.attach(object), subject);
    const unsubscribe = subject.subscribe((from, event) =>
      log.push(['fn', from === subject, event]),
    );
    const listening = subject.on((...args) => log.push(args));
    is([observersOf(subject).length, observersOf(subject)[0]], [3, object]);
    subject.notify(1);
    same(subject.detach(object), subject);
    unsubscribe();
    subject.notify(2);
    listening[DISPOSE]();
    subject.notify(3);
    is(log, [['object', true, 1], ['fn', true, 1], [1], [2]]);
  },

  'an observer has a priority, may be called once, and leaves on a signal'({ Subject }) {
    for (const method of ['attach', 'subscribe', 'on']) {
      const subject = new Subject();
      const controller = new AbortController();
      let log = '';
      subject[method](() => (log += 'o'), { once: true });
      subject[method](() => (log += 's'), { signal: controller.signal });
      subject[method](() => (log += 'P'), { priority: 1 });
      subject[method](() => (log += 'x'), { signal: AbortSignal.abort() });
      subject.notify();
      subject.notify();
      controller.abort();
      subject.notify();
      is(log, 'PosPsP');
    }
  },

  async 'notifyAsync waits for each observer in turn'({ Subject }) {
    const subject = new Subject();
    const log = [];
    subject.on((event) => nextTurn().then(() => log.push(`slow ${event}`)));
    subject.on((event) => log.push(`quick ${event}`));
    is([await subject.notifyAsync(1), log], [undefined, ['slow 1', 'quick 1']]);
  },

  async 'waitFor gives the next event that passes'({ Subject, observersOf }) {
    const subject = new Subject();
    const waits = [subject.waitFor(), subject.waitFor({ filter: (event) => event > 1 })];
    subject.notify(1);
    subject.notify(2);
    is([await Promise.all(waits), observersOf(subject)], [[1, 2], []]);
    await rejects(subject.waitFor({ signal: AbortSignal.abort(new Error('stop')) }), /stop/);
  },

  async 'a wait with bad options attaches nothing'({ Subject, observersOf }) {
    const subject = new Subject();
    for (const options of [{ signal: new AbortController() }, () => true]) {
      await rejects(subject.waitFor(options), TypeError);
    }
    throws(() => subject.events({ signal: new AbortController() }), /must be an AbortSignal/);
    is(observersOf(subject), []);
  },

  async 'events can be looped over'({ Subject }) {
    const subject = new Subject();
    const plain = subject[Symbol.asyncIterator]();
    const limited = subject.events({ limit: 2 });
    const firsts = [plain.next(), limited.next()];
    for (const event of [1, 2, 3, 4, 5]) subject.notify(event);
    is([(await firsts[0]).value, (await firsts[1]).value, (await plain.next()).value], [1, 1, 2]);
    await rejects(collect(limited), { name: 'OverflowException' });
    await rejects(
      collect(subject.events({ signal: AbortSignal.abort(new Error('stop')) })),
      /stop/,
    );
  },

  'the trait makes a subject of any class'({ SubjectTrait, classUses }) {
    class Named {
      constructor(name) {
        this.name = name;
      }
    }
    const Observed = SubjectTrait(Named);
    const log = [];
    new Observed('a').attach((from, event) => log.push(from.name, event)).notify(1);
    is([log, classUses(Observed)], [['a', 1], ['SubjectTrait']]);
  },
};
