import DefaultTheme from 'vitepress/theme-without-fonts';
import { defineClientComponent, inBrowser } from 'vitepress';
import { keepPlace } from './place.js';
import PatternDiagram from './PatternDiagram.vue';
import './style.css';

export default {
  extends: DefaultTheme,
  enhanceApp({ app, router }) {
    if (inBrowser) {
      // The router has room for one listener, and the playground listens too.
      router.onAfterRouteChange = () => dispatchEvent(new Event('routechange'));
      addEventListener('routechange', keepPlace);
    }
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
