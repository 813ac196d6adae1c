<script setup>
defineProps({ isEdited: Boolean, hidesEdits: Boolean });
defineEmits(['showSent', 'showEdits', 'showOwn', 'keep']);
</script>

<template>
  <div class="notice linked">
    <template v-if="isEdited">These are your edits to the code of a link.</template>
    <template v-else>This code came from a link, and runs only when you press Run.</template>
    Your own work on this program is kept apart from it.
    <div class="controls">
      <button v-if="isEdited" @click="$emit('showSent')">Show the sender's code</button>
      <button v-if="hidesEdits" @click="$emit('showEdits')">Show my edits to it</button>
      <button @click="$emit('showOwn')">Show my own work</button>
      <button @click="$emit('keep')">Replace my work with this</button>
    </div>
  </div>
</template>
