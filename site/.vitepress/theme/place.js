// Diagrams, pictures and the playground arrive after the router has scrolled, and push the text
// down. This scrolls again whenever the page's height changes, until the reader takes over.
import { getScrollOffset } from 'vitepress';

let holding;

/** Where the reader left this page, or else where the address points. */
function wantedPlace() {
  const { scrollPosition } = history.state ?? {};
  if (scrollPosition) return scrollPosition;
  const target = document.getElementById(location.hash.slice(1));
  if (!target) return undefined;
  const padding = parseFloat(getComputedStyle(target).paddingTop);
  return scrollY + target.getBoundingClientRect().top + padding - getScrollOffset();
}

export function keepPlace() {
  holding?.abort();
  const { signal } = (holding = new AbortController());
  const letGo = () => holding.abort();
  let held;

  const observer = new ResizeObserver(() => {
    const place = wantedPlace();
    if (place === undefined) return;
    scrollTo(0, place);
    held = { place: scrollY, height: document.body.scrollHeight };
  });
  observer.observe(document.body);
  signal.addEventListener('abort', () => observer.disconnect());

  for (const type of ['wheel', 'pointerdown', 'keydown', 'hashchange']) {
    addEventListener(type, letGo, { signal, capture: true, passive: true });
  }
  // A scroll bar, or the browser's Find, sends none of those events.
  const hasMoved = () => held?.height === document.body.scrollHeight && held.place !== scrollY;
  addEventListener('scroll', () => hasMoved() && letGo(), { signal });
}
