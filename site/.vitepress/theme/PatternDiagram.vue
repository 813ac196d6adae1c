<script setup>
import { useData } from 'vitepress';
import { onMounted, ref, useId, watch } from 'vue';

const props = defineProps({ source: String });
const { isDark } = useData();
const id = useId();
const svg = ref('');
const leastWidth = ref(0);
let drawings = 0;

/** Labels are drawn at 16 px. A diagram shrinks until they are 12 px, and then scrolls. */
const LEAST_SCALE = 12 / 16;

async function draw() {
  const { default: mermaid } = await import('mermaid');
  mermaid.initialize({
    startOnLoad: false,
    theme: isDark.value ? 'dark' : 'neutral',
    // Class diagrams take their spacing from here too.
    flowchart: { rankSpacing: 40, nodeSpacing: 20 },
    class: { padding: 8, hideEmptyMembersBox: true },
    sequence: { mirrorActors: false, actorMargin: 12, width: 100, height: 40, diagramMarginX: 4 },
  });
  svg.value = (await mermaid.render(`${id}-${++drawings}`, decodeURIComponent(props.source))).svg;
  const [, , width] = /viewBox="(.*?)"/.exec(svg.value)[1].split(' ');
  leastWidth.value = Math.ceil(width * LEAST_SCALE);
}

onMounted(() => watch(isDark, draw, { immediate: true }));
</script>

<template>
  <figure
    class="diagram"
    aria-label="Diagram"
    tabindex="0"
    :style="{ '--least-width': `${leastWidth}px` }"
    v-html="svg"
  />
</template>

<style>
.vp-doc .diagram {
  overflow-x: auto;
  margin: 16px 0;
}

.diagram svg {
  min-width: var(--least-width);
  margin: 0 auto;
}

@media (max-width: 639px) {
  .vp-doc .diagram {
    margin-inline: -24px;
  }
}

/* The labels are measured outside the page, without its paragraph style. */
.vp-doc .diagram p {
  line-height: inherit;
}
</style>
