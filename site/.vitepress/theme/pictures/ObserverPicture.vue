<script setup>
import { computed, ref, shallowRef } from 'vue';
import { roundFrames } from './observer-frames.js';
import StepControls from './StepControls.vue';

const actions = shallowRef([]);
const position = ref(0);
const frames = computed(() => roundFrames(actions.value));
const frame = computed(() => frames.value[position.value]);
const isInRound = computed(() => Boolean(frame.value.active));

/** Acts at the frame that is shown. Whatever had been done after it is forgotten. */
function act(action) {
  const past = Array.from({ length: position.value }, (_, i) => actions.value[i] ?? 'step');
  actions.value = [...past, action];
  position.value++;
}
</script>

<template>
  <div class="panel observers" role="group" aria-label="A subject and its observers">
    <div class="controls">
      <button :aria-disabled="isInRound" @click="isInRound || act('notify')">Notify</button>
    </div>
    <StepControls v-model="position" :last="frames.length - 1" />
    <div class="box" :class="{ active: isInRound }">Subject</div>
    <div class="row">
      <div v-for="observer in frame.observers" :key="observer.name">
        <div
          class="wire"
          :class="{ attached: observer.isAttached, live: frame.active === observer.name }"
        />
        <label class="box" :class="{ active: frame.active === observer.name }">
          <span
            ><input type="checkbox" :checked="observer.isAttached" @change="act(observer.name)" />
            {{ observer.name }}</span
          >
          <small>priority {{ observer.priority }}</small>
          <small class="heard">heard {{ observer.heard.slice(-3).join(', ') || 'nothing' }}</small>
        </label>
      </div>
    </div>
    <p class="caption" aria-live="polite">{{ frame.text }}</p>
  </div>
</template>

<style scoped>
.box {
  text-align: center;
}

.row {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  gap: 6px;
}

.panel label.box {
  display: grid;
  padding: 6px 2px;
  font-size: 14px;
  white-space: nowrap;
  cursor: pointer;
}

.wire {
  width: 3px;
  height: 32px;
  margin: auto;
}

.attached {
  background: var(--vp-c-border);
}

.live {
  background: var(--vp-c-brand-1);
}
</style>
