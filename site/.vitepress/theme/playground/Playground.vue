<script setup>
import { withBase } from 'vitepress';
import { computed, nextTick, onMounted, onUnmounted, ref, shallowRef, watch } from 'vue';
import { useAddress } from './address.js';
import CheckResults from './CheckResults.vue';
import { createEditor } from './editor.js';
import { fragmentFor } from './link.js';
import LinkNotice from './LinkNotice.vue';
import './playground.css';
import ProgramList from './ProgramList.vue';
import { FIRST } from './programs.js';
import { run } from './run.js';
import { isSaved, passedWork } from './storage.js';
import TypeErrors from './TypeErrors.vue';
import { startCompiler } from './types.js';
import { useWork } from './work.js';

const panel = ref();
const parent = ref();
const program = shallowRef(FIRST);
/** The `code` that came from a link, and its `fragment`, while the editor shows that. */
const linked = shallowRef();
const problem = ref();
const status = ref();
const share = ref();
const types = shallowRef({ state: 'checking', errors: [] });
const state = ref('loading');
const output = ref('');
/** The last run's `error` and `results`, and the `code` that ran. */
const outcome = shallowRef({});

const compiler = startCompiler();
let editor;
let running;

const work = useWork(
  () => editor,
  () => (status.value = 'This is your newer work, from another tab.'),
);
const { code, canUndo, hidesEdits, isEdited } = work;

onMounted(() => {
  editor = createEditor(parent.value, { onRun: start, onEdit, findErrors });
});

const choose = useAddress(
  open,
  computed(() => Boolean(linked.value) && isEdited.value),
);

onUnmounted(() => {
  running?.abort();
  compiler.stop();
  editor.destroy();
});

watch(
  code,
  () => {
    share.value = undefined;
    types.value = { ...types.value, state: 'checking' };
  },
  { flush: 'sync' },
);

function clearRun() {
  running?.abort();
  state.value = 'ready';
  output.value = '';
  outcome.value = {};
}

function open(address) {
  const { link } = address;
  program.value = address.program;
  linked.value = link;
  problem.value = address.problem;
  status.value = share.value = undefined;
  types.value = { state: 'checking', errors: [] };
  clearRun();
  // A link's code is saved apart from its program's, so that it never overwrites the student's own.
  if (link) work.open(link.fragment, link.code, { asOriginal: !address.showsEdits });
  else work.open(program.value.name, program.value.code);
}

function onEdit(text) {
  status.value = undefined;
  work.onEdit(text);
}

function keepLinked() {
  const text = code.value;
  choose(program.value.name);
  if (work.replace(text)) status.value = 'Your work is replaced. Undo brings it back.';
}

function reset() {
  if (work.reset()) status.value = 'This is the original code. Undo brings yours back.';
  clearRun();
}

async function findErrors(text) {
  const errors = await compiler.check(text);
  if (text === editor.code()) {
    types.value = { state: errors ? 'checked' : 'failed', errors: errors ?? [] };
  }
  return errors ?? [];
}

function noteResult({ code: checked, error, results }) {
  const { name, checks } = program.value;
  if (!checks || linked.value) return;
  if (!error && results.every((result) => result.state === 'passed')) passedWork.set(name, checked);
  else if (passedWork.get(name) === checked) passedWork.set(name, undefined);
}

async function start() {
  if (state.value === 'running') return;
  clearRun();
  state.value = 'running';
  const { signal } = (running = new AbortController());
  const print = (text) => (output.value = text);
  const source = code.value;
  const result = await run(source, { checks: program.value.checks, compiler, print, signal });
  if (signal.aborted) return;
  outcome.value = { ...result, code: source };
  noteResult(outcome.value);
  state.value = 'done';

  // On a small screen the answer is below the window's edge.
  await nextTick();
  const answer = panel.value.querySelector('.error, .checks li') ?? panel.value.lastElementChild;
  answer.scrollIntoView({ block: 'nearest' });
}

async function copyLink() {
  const { name } = program.value;
  const fragment = await fragmentFor({ name, code: code.value });
  const { href } = new URL(`?program=${name}${fragment}`, location.href);
  try {
    await navigator.clipboard.writeText(href);
    share.value = { href, text: 'This link is copied. It carries your code.' };
  } catch {
    share.value = { href, text: 'Copy this link. It carries your code.' };
  }
}

const lessonLink = computed(() => {
  const { lesson, anchor } = program.value;
  return withBase(`/lessons/${lesson.page}.html${anchor ? `#${anchor}` : ''}`);
});
</script>

<template>
  <div ref="panel" class="panel playground" :data-state="state" :data-types="types.state">
    <div class="controls">
      <ProgramList :model-value="program.name" @update:model-value="choose" />
      <button class="main" title="Ctrl+Enter" :aria-disabled="state === 'running'" @click="start">
        Run
      </button>
      <button title="Go back to the original code" @click="reset">Reset</button>
      <button
        title="Bring back the code that was replaced"
        :aria-disabled="!canUndo"
        @click="work.undo"
      >
        Undo
      </button>
      <button @click="copyLink">Copy link</button>
      <a :href="lessonLink">Back to the {{ program.lesson.title }} lesson</a>
    </div>

    <div v-if="problem" class="notice" role="alert" v-text="problem" />
    <div v-if="!isSaved" class="notice" role="alert">
      This browser does not let the page save your work, so a reload will lose it. Use Copy link to
      keep it.
    </div>
    <LinkNotice
      v-if="linked"
      :is-edited="isEdited"
      :hides-edits="hidesEdits"
      @show-sent="open({ program, link: linked })"
      @show-edits="open({ program, link: linked, showsEdits: true })"
      @show-own="choose(program.name)"
      @keep="keepLinked"
    />
    <div v-if="status" class="notice" role="status" v-text="status" />
    <label v-if="share" class="notice share" role="status">
      {{ share.text }}
      <input readonly :value="share.href" @focus="$event.target.select()" />
    </label>

    <div ref="parent" />
    <TypeErrors v-bind="types" />
    <pre class="output" role="log" aria-label="Output" tabindex="0" v-text="output" />
    <p v-if="outcome.error" class="error" role="alert" v-text="outcome.error" />
    <CheckResults
      v-if="outcome.results"
      :results="outcome.results"
      :is-stale="outcome.code !== code"
    />
  </div>
</template>
