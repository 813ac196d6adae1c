/* global test, expect, document */
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { act, createElement, StrictMode, useSyncExternalStore } from 'react';
import { createRoot } from 'react-dom/client';
import { serialize, SplInt, SplPriorityQueue, SplQueue, Subject } from 'spl-ts';
import { derived, get } from 'svelte/store';
import { createApp, h, nextTick, reactive } from 'vue';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

test('React in strict mode renders each change, and detaches when it unmounts', () => {
  const [jobs, changed] = [new SplQueue(), new Subject()];
  let calls = 0;
  const subscribe = (listener) => changed.on(() => (calls++, listener()));
  const Count = () => useSyncExternalStore(subscribe, () => jobs.size);
  const add = () => act(() => (jobs.enqueue('job'), changed.notify()));

  const page = document.createElement('div');
  const root = createRoot(page);
  act(() => root.render(createElement(StrictMode, null, createElement(Count))));
  expect(page.textContent).toBe('0');
  add();
  expect([page.textContent, calls]).toEqual(['1', 1]);
  act(() => root.unmount());
  add();
  expect(calls).toBe(1);
});

test('Vue renders what is in its state, and sees a container replaced but not changed', async () => {
  const state = reactive({ jobs: new SplQueue(['a']), n: new SplInt(1) });
  const page = document.createElement('div');
  createApp(() => h('p', [...state.jobs, state.n.value].join())).mount(page);
  expect(page.textContent).toBe('a,1');
  state.jobs.enqueue('b');
  await nextTick();
  expect(page.textContent).toBe('a,1');
  state.jobs = state.jobs.clone();
  await nextTick();
  expect(page.textContent).toBe('a,b,1');
});

test("a store on a subject keeps Svelte's contract", () => {
  const changed = new Subject();
  let value = 1;
  changed.on((next) => (value = next));
  const store = { subscribe: (run) => (run(value), changed.on(run)) };

  const seen = [];
  const stop = derived(store, (n) => n * 10).subscribe((n) => seen.push(n));
  changed.notify(2);
  stop();
  changed.notify(3);
  expect([seen, get(store)]).toEqual([[10, 20], 3]);
});

test('a worker gets nothing of a container, and all of its serialized text', async () => {
  const jobs = new SplPriorityQueue();
  jobs.insert('mail', 1);
  jobs.insert('build', 2);
  const code = `
    const { parentPort, workerData: { bare, text } } = require('node:worker_threads');
    parentPort.postMessage(JSON.stringify([bare, [...require('spl-ts').unserialize(text)]]));`;
  const worker = new Worker(code, {
    eval: true,
    workerData: { bare: jobs, text: serialize(jobs) },
  });
  expect(await once(worker, 'message')).toEqual(['[{},["build","mail"]]']);
});
