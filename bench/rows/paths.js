// Dijkstra's algorithm, from node 0 to every other.
import FlatQueue from 'flatqueue';
import { SplPriorityQueue } from '../../dist/node/index.js';
import { fold, randomIntegers } from '../input.js';

const EDGES_PER_NODE = 5;

/** The edges that leave each node. The first goes to the next node, so that all can be reached. */
function randomGraph(size) {
  const random = randomIntegers(size * EDGES_PER_NODE * 2, 1e9);
  return Array.from({ length: size }, (_, node) =>
    Array.from({ length: EDGES_PER_NODE }, (_, edge) => ({
      to: (edge === 0 ? node + 1 : random.pop()) % size,
      length: 1 + (random.pop() % 1000),
    })),
  );
}

/** A queue that cannot change a priority takes the node again, and the stale entry is skipped. */
function insertingAgain(queue, graph) {
  const distances = new Float64Array(graph.length).fill(Infinity);
  distances[0] = 0;
  queue.push(0, 0);
  while (queue.length) {
    const reached = queue.peekValue();
    const node = queue.pop();
    if (reached > distances[node]) continue;
    for (const { to, length } of graph[node]) {
      const distance = reached + length;
      if (distance >= distances[to]) continue;
      queue.push(to, distance);
      distances[to] = distance;
    }
  }
  return distances;
}

export const shortestPaths = {
  title: 'shortest paths on 20,000 nodes, with `setPriority`',
  size: 20_000,
  isInPhp: false,
  prepare: randomGraph,
  checksum: (distances) => distances.reduce(fold, 0),
  ours(graph) {
    const distances = new Float64Array(graph.length).fill(Infinity);
    const queue = new SplPriorityQueue();
    distances[0] = 0;
    queue.insert(0, 0);
    while (!queue.isEmpty()) {
      const node = queue.extract();
      const reached = distances[node];
      for (const { to, length } of graph[node]) {
        const distance = reached + length;
        if (distance >= distances[to]) continue;
        if (distances[to] === Infinity) queue.insert(to, -distance);
        else queue.setPriority(to, -distance);
        distances[to] = distance;
      }
    }
    return distances;
  },
  peers: {
    flatqueue: (graph) => insertingAgain(new FlatQueue(), graph),
    'flatqueue (fixed capacity)': (graph) =>
      insertingAgain(new FlatQueue(graph.length * EDGES_PER_NODE), graph),
  },
};
