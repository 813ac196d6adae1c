// What the browser keeps for each program, or for each link. Students have work under these keys.
import { ref } from 'vue';

/** What the browser refused to store. It lasts until a reload. */
const unsaved = new Map();
const changes = ref(0);

/** Whether all the work will outlast a reload. */
export const isSaved = ref(true);

/** Makes whatever was computed from the storage read it again, as another tab may have written. */
export const refresh = () => changes.value++;

function read(key) {
  void changes.value;
  if (unsaved.has(key)) return unsaved.get(key);
  try {
    return localStorage.getItem(key) ?? undefined;
  } catch {
    return undefined;
  }
}

function write(key, text) {
  try {
    if (text === undefined) localStorage.removeItem(key);
    else localStorage.setItem(key, text);
    unsaved.delete(key);
  } catch {
    unsaved.set(key, text);
  }
  isSaved.value = unsaved.size === 0;
  refresh();
}

/** Texts by name. Setting one to `undefined` forgets it. */
const store = (prefix) => ({
  get: (name) => read(prefix + name),
  set: (name, text) => write(prefix + name, text),
});

/** The code, where it is not the original. */
export const savedWork = store('spl-ts-playground:');
/** The code that last passed all its checks. */
export const passedWork = store('spl-ts-playground-passed:');

const undoTexts = store('spl-ts-playground-undo:');

/** The versions that Undo can bring back, with the newest last. */
export const earlierWork = {
  get(name) {
    try {
      return JSON.parse(undoTexts.get(name) ?? '[]').filter(({ code }) => typeof code === 'string');
    } catch {
      return [];
    }
  },
  set: (name, versions) =>
    undoTexts.set(name, versions.length ? JSON.stringify(versions) : undefined),
};
