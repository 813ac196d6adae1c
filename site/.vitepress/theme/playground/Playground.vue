<script setup>
import { withBase } from 'vitepress';
import { nextTick, onMounted, onUnmounted, ref, shallowRef } from 'vue';
import lessons from '../../../.content/lessons.json';
import CheckResults from './CheckResults.vue';
import { createEditor } from './editor.js';
import { fragmentFor, isCodeFragment, readFragment } from './link.js';
import { run } from './run.js';
import { savedWork, saveWork } from './storage.js';
import TypeErrors from './TypeErrors.vue';
import { startCompiler } from './types.js';

const programs = lessons.flatMap((lesson) => lesson.programs.map((one) => ({ ...one, lesson })));
const named = (name) => programs.find((one) => one.name === name);
const FIRST = named('newsletter');

const panel = ref();
const parent = ref();
const program = shallowRef(FIRST);
/** The `code` that came from a link, and its `fragment`, while the editor shows that. */
const linked = shallowRef();
const notice = ref();
const isSaved = ref(true);
const share = ref();
const types = shallowRef({ state: 'checking', errors: [] });
const state = ref('loading');
const output = ref('');
const outcome = shallowRef({});

const compiler = startCompiler();
let editor;
let running;

// A link's code is saved apart from its program's, so that it never overwrites the student's own.
const storageKey = () => linked.value?.fragment ?? program.value.name;
const original = () => (linked.value ?? program.value).code;

function clearRun() {
  running?.abort();
  state.value = 'ready';
  output.value = '';
  outcome.value = {};
}

function open(next, link) {
  program.value = next;
  linked.value = link;
  notice.value = share.value = undefined;
  types.value = { state: 'checking', errors: [] };
  clearRun();
  editor.open(savedWork(storageKey()) ?? original());
}

function choose(name) {
  history.replaceState(history.state, '', `?program=${name}`);
  open(named(name));
}

async function openAddress() {
  const { hash: fragment, search } = location;
  const hasCode = isCodeFragment(fragment);
  const link = hasCode ? await readFragment(fragment) : undefined;
  const name = link?.name ?? new URLSearchParams(search).get('program') ?? FIRST.name;
  open(named(name) ?? FIRST, link && { code: link.code, fragment });
  if (hasCode && !link) {
    notice.value =
      'This link is damaged, so its code cannot be shown. It may have been cut short: ask for it again. Your own work is unchanged.';
  } else if (!named(name)) {
    notice.value = `The playground has no program named "${name}".`;
  }
}

function onHashChange() {
  if (linked.value || isCodeFragment(location.hash)) openAddress();
}

function keepLinked() {
  const code = editor.code();
  choose(program.value.name);
  editor.replace(code);
}

function reset() {
  editor.replace(original());
  clearRun();
}

function onEdit(code) {
  isSaved.value = saveWork(storageKey(), code === original() ? undefined : code);
  share.value = undefined;
  types.value = { ...types.value, state: 'checking' };
}

async function findErrors(code) {
  const errors = await compiler.check(code);
  if (code === editor.code()) {
    types.value = { state: errors ? 'checked' : 'failed', errors: errors ?? [] };
  }
  return errors ?? [];
}

async function start() {
  if (state.value === 'running') return;
  clearRun();
  state.value = 'running';
  const { signal } = (running = new AbortController());
  const print = (text) => (output.value += text);
  const result = await run(editor.code(), { checks: program.value.checks, print, signal });
  if (signal.aborted) return;
  outcome.value = result;
  state.value = 'done';

  // On a small screen the answer is below the window's edge.
  await nextTick();
  const answer = panel.value.querySelector('.error, .checks li') ?? panel.value.lastElementChild;
  answer.scrollIntoView({ block: 'nearest' });
}

async function copyLink() {
  const { name } = program.value;
  const fragment = await fragmentFor({ name, code: editor.code() });
  const { href } = new URL(`?program=${name}${fragment}`, location.href);
  try {
    await navigator.clipboard.writeText(href);
    share.value = { href, text: 'This link is copied. It carries your code.' };
  } catch {
    share.value = { href, text: 'Copy this link. It carries your code.' };
  }
}

onMounted(() => {
  editor = createEditor(parent.value, { onRun: start, onEdit, findErrors });
  addEventListener('hashchange', onHashChange);
  openAddress();
});

onUnmounted(() => {
  removeEventListener('hashchange', onHashChange);
  running?.abort();
  compiler.stop();
  editor.destroy();
});
</script>

<template>
  <div ref="panel" class="panel playground" :data-state="state" :data-types="types.state">
    <div class="controls">
      <select :value="program.name" aria-label="Lesson" @change="choose($event.target.value)">
        <optgroup v-for="lesson in lessons" :key="lesson.page" :label="lesson.title">
          <option v-for="{ name, checks } in lesson.programs" :key="name" :value="name">
            {{ checks ? `${lesson.title} exercise` : `${name}.ts` }}
          </option>
        </optgroup>
      </select>
      <button class="main" title="Ctrl+Enter" :aria-disabled="state === 'running'" @click="start">
        Run
      </button>
      <button title="Go back to the original code" @click="reset">Reset</button>
      <button @click="copyLink">Copy link</button>
      <a
        :href="withBase(`/lessons/${program.lesson.page}.html${program.checks ? '#exercise' : ''}`)"
      >
        Back to the {{ program.lesson.title }} lesson
      </a>
    </div>

    <div v-if="notice" class="notice" role="alert" v-text="notice" />
    <div v-if="!isSaved" class="notice" role="alert">
      This browser does not let the page save your work, so a reload will lose it. Use Copy link to
      keep it.
    </div>
    <div v-if="linked" class="notice linked">
      This code came from a link, and runs only when you press Run. Your own work on this program is
      kept apart from it.
      <div class="controls">
        <button @click="choose(program.name)">Show my own work</button>
        <button @click="keepLinked">Replace my work with this</button>
      </div>
    </div>
    <label v-if="share" class="notice share" role="status">
      {{ share.text }}
      <input readonly :value="share.href" @focus="$event.target.select()" />
    </label>

    <div ref="parent" />
    <TypeErrors v-bind="types" />
    <pre class="output" role="log" aria-label="Output" tabindex="0" v-text="output" />
    <CheckResults v-if="outcome.results" :results="outcome.results" />
    <p v-if="outcome.error" class="error" role="alert" v-text="outcome.error" />
  </div>
</template>

<style>
.playground .cm-editor {
  max-height: 55vh;
  border: 1px solid var(--vp-c-divider);
  font-size: 13px;
}

.playground .cm-editor :is(.cm-gutters, .cm-tooltip, .cm-panels) {
  border-color: var(--vp-c-divider);
  background: var(--vp-c-bg-soft);
  color: var(--vp-c-text-2);
}

.playground .cm-editor :is(.cm-activeLine, .cm-activeLineGutter) {
  background: var(--vp-c-default-soft);
}

.playground .cm-editor .cm-selectionBackground {
  background: var(--vp-c-brand-soft) !important;
}

.playground .cm-editor .cm-cursor {
  border-color: var(--vp-c-text-1);
}

.playground .output {
  overflow: auto;
  min-height: 72px;
  max-height: 300px;
  margin: 12px 0 0;
  padding: 8px 12px;
  background: var(--vp-code-block-bg);
  line-height: 1.3;
  font-size: 13px;
}

/* On a phone the output scrolls instead, which keeps a table's columns together. */
@media (min-width: 960px) {
  .playground .output {
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
}

.playground .output:empty::before {
  color: var(--vp-c-text-2);
  content: 'Press Run, or Ctrl+Enter.';
}

.playground:not([data-state='ready']) .output:empty::before {
  content: '';
}

.playground .output:empty:has(+ .checks) {
  display: none;
}

.playground .error {
  margin: 8px 0 0;
  color: var(--vp-c-danger-1);
  overflow-wrap: anywhere;
}

.playground .notice {
  display: block;
  margin-bottom: 12px;
  padding: 8px 12px;
  border-radius: 6px;
  background: var(--vp-c-warning-soft);
  font-size: 14px;
  overflow-wrap: anywhere;
}

.playground .notice .controls {
  margin: 8px 0 0;
}

.playground .notice input {
  width: 100%;
  font-family: var(--vp-font-family-mono);
}

.playground :is(.types, .checks) {
  margin-top: 8px;
  font-size: 14px;
}

.playground :is(.types, .checks) :is(p, ul) {
  margin: 0;
  padding: 0;
  list-style: none;
}

.playground :is(.types li, .checks pre) {
  margin: 0;
  font-family: var(--vp-font-family-mono);
  font-size: 13px;
  white-space: pre-wrap;
  overflow-wrap: anywhere;
}

.playground .types ul {
  overflow: auto;
  max-height: 200px;
  color: var(--vp-c-danger-1);
}

.playground .checks li {
  margin-top: 8px;
  padding-left: 10px;
  border-left: 3px solid var(--vp-c-danger-1);
  overflow-wrap: anywhere;
}

.playground .checks li.passed {
  border-color: var(--vp-c-success-1);
}
</style>
