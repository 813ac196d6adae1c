// Prints the shortest route to each town, by Dijkstra's algorithm:
// npx tsx examples/graphs/shortest-paths.ts [TOWN]
import { SplPriorityQueue } from 'spl-ts';

/** One-way roads, with their lengths. No length may be negative. */
const roads: Record<string, Record<string, number>> = {
  Ash: { Birch: 7, Cedar: 9, Fir: 14 },
  Birch: { Cedar: 10, Dale: 15 },
  Cedar: { Dale: 11, Fir: 2 },
  Dale: { Elm: 6 },
  Elm: { Cedar: 1 },
  Fir: { Elm: 10 },
};

/** The towns that can be reached, nearest first. */
function shortestPaths(start: string) {
  const distances = new Map<string, number>();
  const routes = new Map([[start, [start]]]);
  const frontier = new SplPriorityQueue([[start, 0]], { lowestFirst: true });

  while (!frontier.isEmpty()) {
    const distance = frontier.topPriority();
    const town = frontier.extract();
    distances.set(town, distance);

    for (const [next, length] of Object.entries(roads[town])) {
      if (distances.has(next)) continue;
      const total = distance + length;
      if (!frontier.has(next)) frontier.insert(next, total);
      else if (total < frontier.getPriority(next)!)
        frontier.setPriority(next, total);
      else continue;
      routes.set(next, [...routes.get(town)!, next]);
    }
  }
  return Array.from(distances, ([town, distance]) => ({
    distance,
    route: routes.get(town)!,
  }));
}

const [start = 'Ash'] = process.argv.slice(2);
if (Object.hasOwn(roads, start)) {
  for (const { distance, route } of shortestPaths(start)) {
    console.log(`${distance}: ${route.join(' > ')}`);
  }
} else {
  console.error(
    `No town is called ${start}. Choose from ${Object.keys(roads).join(', ')}.`,
  );
  process.exitCode = 1;
}
