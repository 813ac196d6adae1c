<script setup>
import { computed, ref, shallowRef } from 'vue';
import { serialize, SplMinHeap, unserialize } from '../../../../dist/esm/index.js';

const CAPACITY = 15;
const comparisons = [];

class WatchedHeap extends SplMinHeap {
  compare(a, b) {
    // When sinking, PHP's algorithm may compare the last element with itself.
    if (a !== b) comparisons.push([a, b]);
    return super.compare(a, b);
  }
}

const heap = new WatchedHeap([30, 12, 45, 20, 50, 61]);

/** The heap's own array, which it shows only in its serialized form. */
const layout = () =>
  unserialize(serialize(heap, { classes: { Watched: WatchedHeap } }))
    .properties.get(1)
    .get('heap_elements');

const value = ref(7);
const frames = shallowRef([
  { items: layout(), active: [], text: 'No child is less than its parent.' },
]);
const position = ref(0);
const frame = computed(() => frames.value[position.value]);

function show(list) {
  frames.value = list;
  position.value = 0;
}

const say = (text) => show([{ items: layout(), active: [], text }]);

/** Runs an operation, and makes a frame of each comparison that it took. */
function record(operation, before, opening, active) {
  comparisons.length = 0;
  const closing = operation();
  show([
    { items: before, active, text: opening },
    ...comparisons.map((pair) => ({
      items: before,
      active: pair,
      text: `Compare ${pair.join(' with ')}: ${Math.min(...pair)} belongs higher.`,
    })),
    { items: layout(), active, text: closing },
  ]);
}

function insert() {
  const number = value.value;
  if (!Number.isInteger(number) || number < 0 || number > 99)
    return say('Choose a whole number from 0 to 99.');
  if (layout().includes(number))
    return say(`${number} is there already. Choose another, to tell them apart.`);
  if (heap.size === CAPACITY) return say('The picture is full. Extract first.');
  const operation = () => (heap.insert(number), `${number} has risen as far as it belongs.`);
  record(operation, [...layout(), number], `${number} starts at the end.`, [number]);
}

function extract() {
  if (heap.isEmpty()) return say('The heap is empty.');
  const before = layout();
  const last = before.at(-1);
  const opening = `${before[0]} leaves the top, and the last element, ${last}, sinks from there.`;
  record(() => `Extracted ${heap.extract()}. The gap is closed.`, before, opening, [last]);
}

function place(index) {
  const level = Math.floor(Math.log2(index + 1));
  return { x: (360 * (index + 1.5 - 2 ** level)) / 2 ** level, y: 20 + level * 46 };
}
</script>

<template>
  <div class="panel heap" role="group" aria-label="A heap">
    <div class="controls">
      <input
        v-model.number="value"
        type="number"
        min="0"
        max="99"
        aria-label="Number"
        @keydown.enter="insert"
      />
      <button @click="insert">Insert</button>
      <button @click="extract">Extract</button>
      <button
        class="main"
        :aria-disabled="position === frames.length - 1"
        @click="position = Math.min(position + 1, frames.length - 1)"
      >
        Step
      </button>
    </div>
    <svg viewBox="0 0 360 180" role="img" aria-label="The heap as a tree">
      <template v-for="(_, i) in frame.items" :key="i">
        <line
          v-if="i"
          :x1="place(i).x"
          :y1="place(i).y"
          :x2="place((i - 1) >> 1).x"
          :y2="place((i - 1) >> 1).y"
        />
      </template>
      <g
        v-for="(item, i) in frame.items"
        :key="item"
        :class="{ active: frame.active.includes(item) }"
        :style="{ transform: `translate(${place(i).x}px, ${place(i).y}px)` }"
      >
        <circle r="16" />
        <text dy="5">{{ item }}</text>
      </g>
    </svg>
    <div class="cells" aria-label="The heap as an array">
      <div v-for="(item, i) in frame.items" :key="item">
        <div class="box" :class="{ active: frame.active.includes(item) }">{{ item }}</div>
        <small>{{ i }}</small>
      </div>
    </div>
    <p class="caption" aria-live="polite">{{ frame.text }}</p>
  </div>
</template>

<style scoped>
svg {
  max-width: 480px;
  margin: 0 auto 8px;
}

line,
circle {
  fill: var(--vp-c-bg-soft);
  stroke: var(--vp-c-border);
  stroke-width: 2;
}

text {
  fill: var(--vp-c-text-1);
  font-size: 14px;
  text-anchor: middle;
}

.active circle {
  fill: var(--vp-button-brand-bg);
  stroke: var(--vp-c-brand-1);
}

.active text {
  fill: var(--vp-button-brand-text);
}

@media (prefers-reduced-motion: no-preference) {
  g {
    transition: transform 0.4s;
  }
}

.cells {
  display: flex;
  flex-wrap: wrap;
  gap: 4px;
  justify-content: center;
  text-align: center;
}

.panel .cells .box {
  width: 36px;
  padding: 4px 0;
}

small {
  color: var(--vp-c-text-2);
}
</style>
