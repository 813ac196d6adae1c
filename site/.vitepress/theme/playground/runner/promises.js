// Node asks the engine for a promise's state. A browser learns it only from `then`, a microtask
// later. So text with a promise in it is printed at once, and then corrected.

const PENDING = /Promise \{ <pending> \}/g;

/** The states that the text being made may use, and the promises whose state it has asked for. */
let states = new Map();
let asked = [];

/** For `inspect`. */
export function getPromiseDetails(promise) {
  asked.push(promise);
  return states.get(promise) ?? ['pending'];
}

// Looking at a promise with `then` would hide a rejection that the program never handles. To tell
// which it does handle, we note each reading of `constructor`, as `then` and `await` both read it.
const handled = new WeakSet();
const plainConstructor = Object.getOwnPropertyDescriptor(Promise.prototype, 'constructor');

export function watchPromises() {
  Object.defineProperty(Promise.prototype, 'constructor', {
    get() {
      handled.add(this);
      return Promise;
    },
  });
}

function unwatched(action) {
  const before = Object.getOwnPropertyDescriptor(Promise.prototype, 'constructor');
  Object.defineProperty(Promise.prototype, 'constructor', plainConstructor);
  try {
    return action();
  } finally {
    Object.defineProperty(Promise.prototype, 'constructor', before);
  }
}

function renderWith(known, render) {
  const outer = [states, asked];
  [states, asked] = [known, []];
  try {
    return { text: unwatched(render), promises: asked };
  } finally {
    [states, asked] = outer;
  }
}

/** Adds each promise's present state to `known`. One that has settled answers before this does. */
async function learn(promises, known) {
  let isInTime = true;
  for (const promise of promises) {
    known.set(promise, ['pending']);
    const note = (...state) => isInTime && known.set(promise, state);
    const onRejected = (reason) => {
      note('rejected', reason);
      setTimeout(() => {
        if (!handled.has(promise)) throw reason;
      });
    };
    unwatched(() => promise.then((value) => note('fulfilled', value), onRejected));
  }
  await undefined;
  isInTime = false;
}

/** Passes what `render` gives to `print`, and again if it has promises. `show` renders one value. */
export function printWithPromises(render, show, print) {
  const known = new Map();
  const first = renderWith(known, render);
  print(first.text);

  async function correct(unknown) {
    await learn(unknown, known);
    const { promises } = renderWith(known, () => first.promises.map(show));
    const inner = promises.filter((promise) => !known.has(promise));
    if (inner.length) return correct(inner);

    // What is around the promises may have changed since, and then the first text has to serve.
    const isUnchanged = renderWith(new Map(), render).text === first.text;
    const mended = () => {
      const shown = first.promises.map(show);
      return first.text.replace(PENDING, (text) => shown.shift() ?? text);
    };
    print(renderWith(known, isUnchanged ? render : mended).text);
  }
  if (first.promises.length) correct(first.promises);
}
