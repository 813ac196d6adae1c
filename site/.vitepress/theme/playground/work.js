// Keeps the editor and the saved work alike, so that no tab, Reset or link loses a student's code.
import { computed, onMounted, onUnmounted, ref } from 'vue';
import { earlierWork, refresh, savedWork } from './storage.js';

const MAX_VERSIONS = 10;

/** `editor()` gives the editor. `onNewerWork` is called when another tab's work is brought in. */
export function useWork(editor, onNewerWork) {
  const key = ref();
  const original = ref();
  const code = ref();
  /** Whether the original is shown although there are saved edits, as when a link is opened. */
  const hidesEdits = ref(false);
  /** What was saved when this tab last looked. */
  let lastSeen;

  const versions = computed(() =>
    earlierWork.get(key.value).filter((version) => version.code !== code.value),
  );

  /** Keeps `text` for Undo. If the editor still has `replacedBy` then, Undo need not keep that. */
  function setAside(text, replacedBy) {
    const others = earlierWork.get(key.value).filter((version) => version.code !== text);
    earlierWork.set(key.value, [...others, { code: text, replacedBy }].slice(-MAX_VERSIONS));
  }

  function load({ asOriginal = false } = {}) {
    lastSeen = savedWork.get(key.value);
    hidesEdits.value = asOriginal && lastSeen !== undefined;
    code.value = asOriginal ? original.value : (lastSeen ?? original.value);
    editor().open(code.value);
  }

  function open(nextKey, nextOriginal, options) {
    key.value = nextKey;
    original.value = nextOriginal;
    load(options);
  }

  const isBehind = () => !hidesEdits.value && savedWork.get(key.value) !== lastSeen;

  function catchUp() {
    refresh();
    if (key.value === undefined || !isBehind()) return;
    load();
    onNewerWork();
  }

  function onEdit(text) {
    // A tab that was asleep has heard nothing of the newer work. That work stays.
    if (isBehind()) {
      setAside(text);
      return catchUp();
    }
    const hidden = hidesEdits.value ? savedWork.get(key.value) : undefined;
    if (hidden !== undefined) setAside(hidden);
    hidesEdits.value = false;
    code.value = text;
    lastSeen = text === original.value ? undefined : text;
    savedWork.set(key.value, lastSeen);
  }

  /** Says whether that changed anything. */
  function replace(text) {
    catchUp();
    if (text === code.value) return false;
    setAside(code.value, text);
    editor().replace(text);
    return true;
  }

  /** Whatever was typed since goes to the far end, so that Undo comes round to it again. */
  function undo() {
    catchUp();
    const version = versions.value.at(-1);
    if (!version) return;
    const isTyped = ![version.replacedBy, original.value].includes(code.value);
    const typed = isTyped ? [{ code: code.value }] : [];
    earlierWork.set(key.value, [...typed, ...versions.value.slice(0, -1)]);
    editor().replace(version.code);
  }

  const EVENTS = ['storage', 'focus', 'pageshow'];
  onMounted(() => EVENTS.forEach((type) => addEventListener(type, catchUp)));
  onUnmounted(() => EVENTS.forEach((type) => removeEventListener(type, catchUp)));

  return {
    code,
    hidesEdits,
    isEdited: computed(() => code.value !== original.value),
    canUndo: computed(() => versions.value.length > 0),
    open,
    onEdit,
    replace,
    undo,
    reset: () => replace(original.value),
  };
}
