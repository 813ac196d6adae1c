<script setup>
import { lessons } from './programs.js';
import { passedWork, savedWork } from './storage.js';

const chosen = defineModel({ type: String });

/** The mark comes first, because a phone cuts a long label short. */
function labelOf({ name, checks }, lesson) {
  const title = checks ? `${lesson.title} exercise` : `${name}.ts`;
  const code = savedWork.get(name);
  if (code === undefined) return title;
  if (code === passedWork.get(name)) return `✓ ${title} (passes)`;
  return `● ${title} (${checks ? 'begun' : 'edited'})`;
}
</script>

<template>
  <select v-model="chosen" aria-label="Lesson">
    <optgroup v-for="lesson in lessons" :key="lesson.page" :label="lesson.title">
      <option
        v-for="program in lesson.programs"
        :key="program.name"
        :value="program.name"
        v-text="labelOf(program, lesson)"
      />
    </optgroup>
  </select>
</template>
