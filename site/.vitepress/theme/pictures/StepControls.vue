<script setup>
const position = defineModel({ type: Number });
const props = defineProps({ last: Number });

function moveTo(wanted) {
  position.value = Math.min(Math.max(wanted, 0), props.last);
}
</script>

<template>
  <div class="controls" @keydown.left="moveTo(position - 1)" @keydown.right="moveTo(position + 1)">
    <button class="main" :aria-disabled="position === last" @click="moveTo(position + 1)">
      Step
    </button>
    <button :aria-disabled="!position" @click="moveTo(position - 1)">Back</button>
    <button :aria-disabled="!position" @click="moveTo(0)">Restart</button>
    <small>{{ position }} of {{ last }}</small>
  </div>
</template>
