<script setup>
defineProps({ state: String, errors: Array });
</script>

<template>
  <section class="types" aria-label="Type errors" aria-live="polite">
    <ul v-if="errors.length">
      <li v-for="({ line, message }, i) in errors" :key="i" v-text="`Line ${line}: ${message}`" />
    </ul>
    <p v-else-if="state === 'checked'">No type errors.</p>
    <p v-else-if="state === 'failed'">
      The compiler did not load or has failed, so types are not checked. Run still works.
    </p>
    <p v-else aria-hidden="true">Checking types…</p>
  </section>
</template>
