<script setup>
import { reactive, ref } from 'vue';
import { Subject } from '../../../../dist/esm/index.js';

const subject = new Subject();
const event = ref(0);
const active = ref();
const text = ref('Tick a box to attach an observer, then notify.');
const isInRound = ref(false);
let resume;

const observers = [
  ['Logger', 0],
  ['Mailer', 0],
  ['Alarm', 1],
].map(([name, priority]) =>
  reactive({
    name,
    priority,
    isAttached: false,
    heard: [],
    // The round is a real `notifyAsync`, which waits here until the next step.
    update(_subject, number) {
      this.heard.push(number);
      active.value = name;
      text.value = `The subject calls update() on ${name}, with event ${number}.`;
      return new Promise((resolve) => (resume = resolve));
    },
  }),
);

function toggle(observer) {
  observer.isAttached = !observer.isAttached;
  if (observer.isAttached) subject.attach(observer, { priority: observer.priority });
  else subject.detach(observer);
}
observers.slice(0, 2).forEach(toggle);

async function notify() {
  if (isInRound.value) return;
  isInRound.value = true;
  await subject.notifyAsync(++event.value);
  isInRound.value = false;
  active.value = undefined;
  text.value = `The round of event ${event.value} is over.`;
}
</script>

<template>
  <div class="panel observers" role="group" aria-label="A subject and its observers">
    <div class="controls">
      <button :aria-disabled="isInRound" @click="notify">Notify</button>
      <button class="main" :aria-disabled="!isInRound" @click="resume?.()">Step</button>
    </div>
    <div class="box" :class="{ active: isInRound }">Subject</div>
    <div class="row">
      <div v-for="observer in observers" :key="observer.name">
        <div
          class="wire"
          :class="{ attached: observer.isAttached, live: active === observer.name }"
        />
        <label class="box" :class="{ active: active === observer.name }">
          <span
            ><input type="checkbox" :checked="observer.isAttached" @change="toggle(observer)" />
            {{ observer.name }}</span
          >
          <small>priority {{ observer.priority }}</small>
          <small class="heard">heard {{ observer.heard.slice(-3).join(', ') || 'nothing' }}</small>
        </label>
      </div>
    </div>
    <p class="caption" aria-live="polite">{{ text }}</p>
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

small {
  color: var(--vp-c-text-2);
  font-weight: normal;
}
</style>
