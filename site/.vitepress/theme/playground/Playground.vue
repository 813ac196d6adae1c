<script setup>
import { javascript } from '@codemirror/lang-javascript';
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { keymap } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { basicSetup, EditorView } from 'codemirror';
import { onMounted, onUnmounted, ref } from 'vue';
import programs from '../../../.content/programs.json';
import { run } from './run.js';

const asked = new URLSearchParams(location.search).get('program');
const name = ref(programs.some((program) => program.name === asked) ? asked : 'newsletter');
const parent = ref();
const output = ref('');
const error = ref();
const state = ref('ready');
let editor;

// The theme's variables change with light and dark.
const colours = HighlightStyle.define([
  { tag: tags.keyword, color: 'var(--vp-c-red-1)' },
  { tag: [tags.string, tags.regexp], color: 'var(--vp-c-green-1)' },
  { tag: [tags.number, tags.bool], color: 'var(--vp-c-indigo-1)' },
  { tag: [tags.typeName, tags.className], color: 'var(--vp-c-purple-1)' },
  { tag: tags.comment, color: 'var(--vp-c-text-2)' },
]);

function load() {
  const { code } = programs.find((program) => program.name === name.value);
  editor.dispatch({ changes: { from: 0, to: editor.state.doc.length, insert: code } });
  output.value = '';
  error.value = undefined;
}

async function start() {
  if (state.value === 'running') return;
  state.value = 'running';
  output.value = '';
  error.value = undefined;
  error.value = await run(editor.state.doc.toString(), (text) => (output.value += text));
  state.value = 'done';
}

onMounted(() => {
  editor = new EditorView({
    parent: parent.value,
    extensions: [
      keymap.of([{ key: 'Mod-Enter', run: () => (start(), true) }]),
      basicSetup,
      EditorView.lineWrapping,
      javascript({ typescript: true }),
      syntaxHighlighting(colours),
      EditorView.contentAttributes.of({ 'aria-label': 'Program' }),
    ],
  });
  load();
});
onUnmounted(() => editor.destroy());
</script>

<template>
  <div class="panel playground" :data-state="state">
    <div class="controls">
      <select v-model="name" aria-label="Lesson" @change="load">
        <option v-for="program in programs" :key="program.name" :value="program.name">
          {{ program.lesson }}: {{ program.name }}
        </option>
      </select>
      <button class="main" title="Ctrl+Enter" :aria-disabled="state === 'running'" @click="start">
        Run
      </button>
      <button @click="load">Reset</button>
    </div>
    <div ref="parent" />
    <pre class="output" role="log" aria-label="Output" tabindex="0" v-text="output" />
    <p v-if="error" class="error" role="alert" v-text="error" />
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
  white-space: pre-wrap;
  font-size: 13px;
}

.playground .output:empty::before {
  color: var(--vp-c-text-2);
  content: 'Press Run, or Ctrl+Enter.';
}

.playground:not([data-state='ready']) .output:empty::before {
  content: '';
}

.playground .error {
  margin: 8px 0 0;
  color: var(--vp-c-danger-1);
  overflow-wrap: anywhere;
}
</style>
