<script setup>
import { computed } from 'vue';

const props = defineProps({ results: Array });
const passes = computed(() => props.results.filter(({ passed }) => passed).length);
</script>

<template>
  <section class="checks" aria-label="Checks">
    <p role="alert">
      <strong>{{ passes }} of {{ results.length }} checks pass.</strong>
    </p>
    <ul>
      <li v-for="({ name, passed, expected, got }, i) in results" :key="i" :class="{ passed }">
        <span role="img" :aria-label="passed ? 'Passed' : 'Failed'">{{ passed ? '✓' : '✗' }}</span>
        {{ name }}
        <pre v-text="`expected: ${expected}\ngot:      ${got}`" />
      </li>
    </ul>
  </section>
</template>
