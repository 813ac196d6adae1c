import DefaultTheme from 'vitepress/theme-without-fonts';
import { defineClientComponent } from 'vitepress';
import PatternDiagram from './PatternDiagram.vue';
import './style.css';

export default {
  extends: DefaultTheme,
  enhanceApp({ app }) {
    app.component('PatternDiagram', PatternDiagram);
    // These load only on the pages that show them.
    app.component(
      'Playground',
      defineClientComponent(() => import('./playground/Playground.vue')),
    );
    app.component(
      'HeapPicture',
      defineClientComponent(() => import('./pictures/HeapPicture.vue')),
    );
    app.component(
      'IteratorPicture',
      defineClientComponent(() => import('./pictures/IteratorPicture.vue')),
    );
    app.component(
      'ObserverPicture',
      defineClientComponent(() => import('./pictures/ObserverPicture.vue')),
    );
  },
};
