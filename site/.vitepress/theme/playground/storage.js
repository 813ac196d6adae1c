const PREFIX = 'spl-ts-playground:';

/** What the browser refused to store. It lasts until a reload. */
const unsaved = new Map();

export function savedWork(key) {
  if (unsaved.has(key)) return unsaved.get(key);
  try {
    return localStorage.getItem(PREFIX + key);
  } catch {
    return undefined;
  }
}

/** Keeps `code`, or forgets it if that is `undefined`. Says whether it will outlast a reload. */
export function saveWork(key, code) {
  try {
    if (code === undefined) localStorage.removeItem(PREFIX + key);
    else localStorage.setItem(PREFIX + key, code);
    unsaved.delete(key);
    return true;
  } catch {
    unsaved.set(key, code);
    return false;
  }
}
