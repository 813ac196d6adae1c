<script setup>
import { computed } from 'vue';

const MARKS = {
  passed: { sign: '✓', label: 'Passed' },
  failed: { sign: '✗', label: 'Failed' },
  stopped: { sign: '✗', label: 'Stopped', note: 'The run was stopped in this check.' },
  waiting: { sign: '○', label: 'Not run', note: 'This check was not run.' },
};

const props = defineProps({ results: Array, isStale: Boolean });
const others = computed(() => props.results.filter(({ state }) => state !== 'passed'));
// After an edit a pass proves nothing, but the hints are still of use.
const listed = computed(() => (props.isStale ? others.value : props.results));
</script>

<template>
  <section class="checks" :class="{ stale: isStale }" aria-label="Checks">
    <p role="alert">
      <strong v-if="isStale">The code has changed since it was checked. Run it again.</strong>
      <strong v-else
        >{{ results.length - others.length }} of {{ results.length }} checks pass.</strong
      >
    </p>
    <ul>
      <li v-for="({ rule, state, details }, i) in listed" :key="i" :class="state">
        <span role="img" :aria-label="MARKS[state].label">{{ MARKS[state].sign }}</span>
        {{ rule }}
        <pre v-for="line in details ?? [MARKS[state].note]" :key="line" v-text="line" />
      </li>
    </ul>
  </section>
</template>
