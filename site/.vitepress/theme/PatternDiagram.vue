<script setup>
import { useData } from 'vitepress';
import { onMounted, ref, useId, watch } from 'vue';

const props = defineProps({ source: String });
const { isDark } = useData();
const id = useId();
const svg = ref('');
let drawings = 0;

async function draw() {
  const { default: mermaid } = await import('mermaid');
  mermaid.initialize({
    startOnLoad: false,
    theme: isDark.value ? 'dark' : 'neutral',
    flowchart: { rankSpacing: 28, nodeSpacing: 28 },
    sequence: { mirrorActors: false, actorMargin: 12, width: 100, height: 40, diagramMarginX: 4 },
  });
  svg.value = (await mermaid.render(`${id}-${++drawings}`, decodeURIComponent(props.source))).svg;
}

onMounted(() => watch(isDark, draw, { immediate: true }));
</script>

<template>
  <div class="diagram" v-html="svg" />
</template>

<style>
.diagram svg {
  margin: 16px auto;
}

/* The labels are measured outside the page, without its paragraph style. */
.vp-doc .diagram p {
  line-height: inherit;
}
</style>
