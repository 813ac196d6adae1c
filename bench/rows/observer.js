import { EventEmitter } from 'node:events';
import EventEmitter3 from 'eventemitter3';
import mitt from 'mitt';
import { Subject } from '../../dist/node/index.js';
import { randomIntegers } from '../input.js';

let sum = 0;

function emitAll(emitter, events) {
  sum = 0;
  emitter.on('event', (event) => (sum = (sum + event) | 0));
  emitter.on('event', (event) => (sum ^= event));
  emitter.on('event', (event) => (sum = (sum - (event >> 1)) | 0));
  emitter.on('event', (event) => (sum ^= event << 2));
  emitter.on('event', (event) => (sum = (sum + (event & 7)) | 0));
  for (let i = 0; i < events.length; i++) emitter.emit('event', events[i]);
  return sum;
}

export const notify = {
  title: '`Subject.notify`, five observers',
  isInPhp: false,
  prepare: (size) => randomIntegers(size, 1e6),
  ours(events) {
    const subject = new Subject();
    sum = 0;
    subject.attach((_, event) => (sum = (sum + event) | 0));
    subject.attach((_, event) => (sum ^= event));
    subject.attach((_, event) => (sum = (sum - (event >> 1)) | 0));
    subject.attach((_, event) => (sum ^= event << 2));
    subject.attach((_, event) => (sum = (sum + (event & 7)) | 0));
    for (let i = 0; i < events.length; i++) subject.notify(events[i]);
    return sum;
  },
  peers: {
    eventemitter3: (events) => emitAll(new EventEmitter3(), events),
    'node:events': (events) => emitAll(new EventEmitter(), events),
    mitt: (events) => emitAll(mitt(), events),
  },
};

export const passingObserver = {
  title: 'attach, notify, detach in turn, beside ten observers',
  size: 100_000,
  isInPhp: false,
  prepare: (size) => randomIntegers(size, 1e6),
  ours(events) {
    const subject = new Subject();
    sum = 0;
    for (let i = 0; i < 10; i++) subject.attach((_, event) => (sum = (sum + event + i) | 0));
    for (let i = 0; i < events.length; i++) {
      const observer = (_, event) => (sum ^= event + i);
      subject.attach(observer);
      subject.notify(events[i]);
      subject.detach(observer);
    }
    return sum;
  },
  peers: {
    eventemitter3(events) {
      const emitter = new EventEmitter3();
      sum = 0;
      for (let i = 0; i < 10; i++) emitter.on('event', (event) => (sum = (sum + event + i) | 0));
      for (let i = 0; i < events.length; i++) {
        const listener = (event) => (sum ^= event + i);
        emitter.on('event', listener);
        emitter.emit('event', events[i]);
        emitter.off('event', listener);
      }
      return sum;
    },
  },
};

/** They are all made before any is used, as a program's models are, so none can be optimized away. */
export const manySubjects = {
  title: '30,000 subjects, each with one listener and one event',
  size: 30_000,
  isInPhp: false,
  prepare: (size) => randomIntegers(size, 1e6),
  ours(events) {
    sum = 0;
    const subjects = events.map(() => new Subject());
    subjects.forEach((subject, i) => subject.on((event) => (sum ^= event + i)));
    subjects.forEach((subject, i) => subject.notify(events[i]));
    return sum;
  },
  peers: {
    eventemitter3(events) {
      sum = 0;
      const emitters = events.map(() => new EventEmitter3());
      emitters.forEach((emitter, i) => emitter.on('event', (event) => (sum ^= event + i)));
      emitters.forEach((emitter, i) => emitter.emit('event', events[i]));
      return sum;
    },
  },
};

export const onceListener = {
  title: 'a `once` listener and an event, in turn',
  size: 100_000,
  isInPhp: false,
  prepare: (size) => randomIntegers(size, 1e6),
  ours(events) {
    const subject = new Subject();
    sum = 0;
    for (let i = 0; i < events.length; i++) {
      subject.on((event) => (sum ^= event + i), { once: true });
      subject.notify(events[i]);
    }
    return sum;
  },
  peers: {
    eventemitter3(events) {
      const emitter = new EventEmitter3();
      sum = 0;
      for (let i = 0; i < events.length; i++) {
        emitter.once('event', (event) => (sum ^= event + i));
        emitter.emit('event', events[i]);
      }
      return sum;
    },
  },
};
