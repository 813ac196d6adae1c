// Plays what the reader has done on a real subject, as frames.
import { Subject } from '../../../../dist/esm/index.js';

const PRIORITIES = { Logger: 0, Mailer: 0, Alarm: 1 };

/**
 * An action is `'notify'`, `'step'`, or the name of an observer to attach or detach. There is a
 * frame for the start and for each action, and then for each step that is left of the last round.
 */
export function roundFrames(actions) {
  const subject = new Subject();
  const waiting = [...actions];
  const frames = [];
  let active;

  const observers = Object.entries(PRIORITIES).map(([name, priority]) => ({
    name,
    priority,
    isAttached: false,
    heard: [],
    update(_subject, event) {
      this.heard = [...this.heard, event];
      active = name;
      snapshot(`The subject calls update() on ${name}, with event ${event}.`);
      toggleUntil('step');
    },
  }));

  function snapshot(text) {
    frames.push({ text, active, observers: observers.map((observer) => ({ ...observer })) });
  }

  function toggle(observer) {
    observer.isAttached = !observer.isAttached;
    if (observer.isAttached) subject.attach(observer, { priority: observer.priority });
    else subject.detach(observer);
  }

  /** Attaches and detaches up to the next `action`, and says whether there is one. */
  function toggleUntil(action) {
    while (waiting.length) {
      const next = waiting.shift();
      if (next === action) return true;
      const observer = observers.find(({ name }) => name === next);
      toggle(observer);
      snapshot(`${next} is ${observer.isAttached ? 'attached' : 'detached'}.`);
    }
    return false;
  }

  observers.slice(0, 2).forEach(toggle);
  snapshot('Tick a box to attach an observer, then notify.');
  for (let event = 1; toggleUntil('notify'); event++) {
    subject.notify(event);
    active = undefined;
    snapshot(`The round of event ${event} is over.`);
  }
  return frames;
}
