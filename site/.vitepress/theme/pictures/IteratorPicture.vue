<script setup>
import { computed, ref, shallowRef, watchEffect } from 'vue';
import { LAYERS, loopFrames } from './iterator-frames.js';
import StepControls from './StepControls.vue';

const MAX_NUMBERS = 20;

const text = ref('1, 2, 4, 5');
const limit = ref(2);
const words = computed(() => text.value.split(/[\s,;[\]]+/).filter(Boolean));

const problem = computed(() => {
  const wrong = words.value.find((word) => !/^-?\d{1,9}$/.test(word));
  if (wrong) return `"${wrong}" is not a whole number of up to nine digits.`;
  if (words.value.length > MAX_NUMBERS) return `Give at most ${MAX_NUMBERS} numbers.`;
  if (!Number.isSafeInteger(limit.value) || limit.value < -1)
    return 'The limit is a whole number from 0 up, or -1 for no limit.';
  return undefined;
});

const frames = shallowRef();
const notes = shallowRef();
const position = ref(0);
const frame = computed(() => frames.value[position.value]);

// While the input is wrong, the last recording stays.
watchEffect(() => {
  if (problem.value) return;
  const numbers = words.value.map(Number);
  frames.value = loopFrames(numbers, limit.value);
  notes.value = [
    '',
    limit.value === -1 ? 'no limit' : `the first ${limit.value}`,
    'even numbers',
    numbers.join(', ') || 'no numbers',
  ];
  position.value = 0;
});
</script>

<template>
  <div class="panel stack" role="group" aria-label="A stack of iterators">
    <div class="controls">
      <label>Numbers <input v-model="text" size="18" /></label>
      <label>Limit <input v-model.number="limit" type="number" min="-1" /></label>
    </div>
    <p v-if="problem" class="problem" role="alert">{{ problem }}</p>
    <StepControls v-model="position" :last="frames.length - 1" />
    <template v-for="(name, layer) in LAYERS" :key="name">
      <div v-if="layer" class="call">
        <template v-if="frame.calls[layer]">
          {{ frame.calls[layer].includes('→') ? '↑' : '↓' }} <code>{{ frame.calls[layer] }}</code>
        </template>
      </div>
      <div class="box" :class="{ active: frame.layer === layer }">
        {{ name }}
        <small>{{ layer ? notes[layer] : `has got [${frame.received.join(', ')}]` }}</small>
      </div>
    </template>
    <p class="caption" aria-live="polite">{{ frame.text }}</p>
  </div>
</template>

<style scoped>
.box {
  display: flex;
  flex-wrap: wrap;
  justify-content: space-between;
  column-gap: 8px;
}

.call {
  height: 34px;
  margin-left: 24px;
  padding-left: 12px;
  border-left: 2px solid var(--vp-c-divider);
  line-height: 34px;
}
</style>
