<script setup>
import { computed, ref, shallowRef } from 'vue';
import { extractFrames, insertFrames, layoutOf, WatchedHeap } from './heap-frames.js';
import StepControls from './StepControls.vue';

const CAPACITY = 15;

const heap = new WatchedHeap();
for (const number of [30, 12, 45, 20, 50, 61]) heap.insert(number);

const value = ref(7);
const problem = ref();
const frames = shallowRef([
  { items: layoutOf(heap), active: [], text: 'No child is less than its parent.' },
]);
const position = ref(0);
const frame = computed(() => frames.value[position.value]);

function show(list) {
  frames.value = list;
  position.value = 0;
}

function reasonToRefuse(number) {
  if (!Number.isInteger(number) || number < 0 || number > 99)
    return 'Choose a whole number from 0 to 99.';
  if (layoutOf(heap).includes(number))
    return `${number} is there already. Choose another, to tell them apart.`;
  if (heap.size === CAPACITY) return 'The picture is full. Extract first.';
}

function insert() {
  problem.value = reasonToRefuse(value.value);
  if (!problem.value) show(insertFrames(heap, value.value));
}

function extract() {
  problem.value = heap.isEmpty() ? 'The heap is empty.' : undefined;
  if (!problem.value) show(extractFrames(heap));
}

function place(index) {
  const level = Math.floor(Math.log2(index + 1));
  return { x: (360 * (index + 1.5 - 2 ** level)) / 2 ** level, y: 20 + level * 46 };
}

// The circles keep one order in the page, because one that is reordered jumps instead of gliding.
const circles = computed(() =>
  frame.value.items.map((item, i) => ({ item, ...place(i) })).sort((a, b) => a.item - b.item),
);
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
    </div>
    <p v-if="problem" class="problem" role="alert">{{ problem }}</p>
    <StepControls v-model="position" :last="frames.length - 1" />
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
        v-for="{ item, x, y } in circles"
        :key="item"
        :class="{ active: frame.active.includes(item) }"
        :style="{ transform: `translate(${x}px, ${y}px)` }"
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
</style>
