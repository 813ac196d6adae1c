<script setup>
import { computed, ref } from 'vue';
import {
  ArrayIterator,
  CallbackFilterIterator,
  LimitIterator,
} from '../../../../dist/esm/index.js';

const NAMES = ['for...of', 'LimitIterator', 'CallbackFilterIterator', 'ArrayIterator'];
const NOTES = ['', 'the first 2', 'even numbers', '1, 2, 4, 5'];

const frames = [{ layer: 0, calls: [], received: [], text: 'The loop is about to start.' }];
const calls = [];
const received = [];
const snapshot = (layer, text) =>
  frames.push({ layer, calls: [...calls], received: [...received], text });

/** A subclass that makes a frame of each call that it gets, and of each answer that it gives. */
function watched(Base, layer) {
  const Watched = class extends Base {};
  for (const method of ['rewind', 'valid', 'current', 'key', 'next']) {
    Watched.prototype[method] = function () {
      calls[layer] = `${method}()`;
      snapshot(layer, `${NAMES[layer - 1]} calls ${method}() on ${NAMES[layer]}.`);
      const answer = Base.prototype[method].call(this);
      if (answer !== undefined) {
        calls[layer] = `${method}() → ${answer}`;
        snapshot(layer, `${NAMES[layer]} answers ${answer}.`);
      }
      calls[layer] = undefined;
      return answer;
    };
  }
  return Watched;
}

function isEven(number) {
  snapshot(2, `The callback ${number % 2 ? 'rejects' : 'accepts'} ${number}.`);
  return number % 2 === 0;
}

const numbers = new (watched(ArrayIterator, 3))([1, 2, 4, 5]);
const evens = new (watched(CallbackFilterIterator, 2))(numbers, isEven);
for (const [key, value] of new (watched(LimitIterator, 1))(evens, 0, 2).entries()) {
  received.push(value);
  snapshot(0, `The body runs with the key ${key} and the value ${value}.`);
}
snapshot(0, 'The loop is over.');

const position = ref(0);
const frame = computed(() => frames[position.value]);
const move = (steps) =>
  (position.value = Math.min(Math.max(position.value + steps, 0), frames.length - 1));
</script>

<template>
  <div
    class="panel stack"
    role="group"
    aria-label="A stack of iterators"
    @keydown.left="move(-1)"
    @keydown.right="move(1)"
  >
    <div class="controls">
      <button class="main" :aria-disabled="position === frames.length - 1" @click="move(1)">
        Step
      </button>
      <button :aria-disabled="!position" @click="move(-1)">Back</button>
      <button :aria-disabled="!position" @click="position = 0">Restart</button>
      <small>{{ position }} of {{ frames.length - 1 }}</small>
    </div>
    <template v-for="(name, layer) in NAMES" :key="name">
      <div v-if="layer" class="call">
        <template v-if="frame.calls[layer]">
          {{ frame.calls[layer].includes('→') ? '↑' : '↓' }} <code>{{ frame.calls[layer] }}</code>
        </template>
      </div>
      <div class="box" :class="{ active: frame.layer === layer }">
        {{ name }}
        <small>{{ layer ? NOTES[layer] : `has got [${frame.received.join(', ')}]` }}</small>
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

small {
  color: var(--vp-c-text-2);
  font-weight: normal;
}
</style>
