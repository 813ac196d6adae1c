// Turns what a real heap does into frames: its `items`, the `active` ones, and a `text`.
import { serialize, SplMinHeap, unserialize } from '../../../../dist/esm/index.js';

const comparisons = [];

export class WatchedHeap extends SplMinHeap {
  compare(a, b) {
    // While the last element sinks, its old place still counts as a child, as in PHP. So it may
    // be compared with itself, or twice running with one element. Neither is worth a frame.
    const isRepeat = [a, b].every((item) => comparisons.at(-1)?.includes(item));
    if (a !== b && !isRepeat) comparisons.push([a, b]);
    return super.compare(a, b);
  }
}

/** The heap's own array, which it shows only in its serialized form. */
export function layoutOf(heap) {
  const { properties } = unserialize(serialize(heap, { classes: { Watched: WatchedHeap } }));
  return properties.get(1).get('heap_elements');
}

/**
 * A frame for each comparison, and one for each move that follows from it, while `moving` goes from
 * its place in `start` to its place in `end`. It trades places with those that `end` has elsewhere.
 */
function sift(moving, start, end, describeMove) {
  const frames = [];
  let items = start;
  for (const pair of comparisons) {
    const text = `Compare ${pair.join(' with ')}: ${Math.min(...pair)} belongs higher.`;
    frames.push({ items, active: pair, text });

    const place = items.indexOf(moving);
    const other = end[place];
    if (other === moving || !pair.includes(moving) || !pair.includes(other)) continue;
    items = items.with(items.indexOf(other), moving).with(place, other);
    frames.push({ items, active: pair, text: describeMove(other) });
  }
  return frames;
}

export function insertFrames(heap, number) {
  const start = [...layoutOf(heap), number];
  comparisons.length = 0;
  heap.insert(number);
  const end = layoutOf(heap);
  return [
    { items: start, active: [number], text: `${number} starts at the end.` },
    ...sift(number, start, end, (other) => `${other} moves down, and ${number} rises.`),
    { items: end, active: [number], text: `${number} is where it belongs.` },
  ];
}

export function extractFrames(heap) {
  const before = layoutOf(heap);
  comparisons.length = 0;
  const top = heap.extract();
  const end = layoutOf(heap);
  const opening = { items: before, active: [top], text: `${top} is the least, so it leaves.` };
  if (!end.length) {
    return [opening, { items: end, active: [], text: `Extracted ${top}. The heap is empty.` }];
  }

  const last = before.at(-1);
  const start = [last, ...before.slice(1, -1)];
  return [
    opening,
    { items: start, active: [last], text: `The last element, ${last}, takes the top.` },
    ...sift(last, start, end, (other) => `${other} moves up, and ${last} sinks.`),
    { items: end, active: [last], text: `Extracted ${top}. ${last} is where it belongs.` },
  ];
}
