import { show, type Check } from '../check.js';
import { dice, range } from '../inputs.js';
import type * as Solution from './solution.js';

type Site = Record<string, string[]>;

/** The slow way to tell: take out pairs of neighbours until none is left. */
function cancelsOut(brackets: string): boolean {
  const shorter = brackets.replace(/\(\)|\[\]|\{\}/, '');
  return shorter === brackets ? brackets === '' : cancelsOut(shorter);
}

function textsOf(length: number): string[] {
  if (length === 0) return [''];
  return textsOf(length - 1).flatMap((text) =>
    Array.from('()[]{}', (bracket) => text + bracket),
  );
}

function randomSite(size: number): Site {
  const roll = dice(size);
  const links = () => range(1 + roll(3)).map(() => `p${roll(size)}`);
  return Object.fromEntries(range(size).map((i) => [`p${i}`, links()]));
}

const SITES: Site[] = [
  { a: ['b', 'c'], b: ['e'], c: ['d'], d: ['e'], e: [] },
  { a: ['c', 'b'], b: ['e'], c: ['d'], d: ['e'], e: ['a'] },
  { a: ['a', 'b', 'b'], b: ['c', 'a'], c: ['b'], d: ['a'] },
  // Every plain object has these names already.
  { a: ['constructor'], constructor: ['valueOf'], valueOf: ['b'], b: [] },
  ...[6, 9, 16].map(randomSite),
];

/** The clicks to each page that can be reached. */
function clicksFrom(from: string, site: Site) {
  const clicks = new Map([[from, 0]]);
  for (const [page, count] of clicks) {
    for (const next of site[page]) {
      if (!clicks.has(next)) clicks.set(next, count + 1);
    }
  }
  return clicks;
}

const TRIPS = SITES.flatMap((site) =>
  Object.keys(site).flatMap((from) =>
    [...Object.keys(site), 'nowhere'].map((to) => ({
      given: `from ${from} to ${to}, with the links ${show(site)}`,
      clicks: clicksFrom(from, site).get(to),
      site,
      from,
      to,
    })),
  ),
);

export default function checks(answer: typeof Solution, check: Check) {
  const { fewestClicks, isBalanced } = answer;

  function travel({ site, from, to }: (typeof TRIPS)[number]) {
    const fetched: string[] = [];
    const clicks = fewestClicks(from, to, (page) => {
      if (fetched.push(page) > 10_000) {
        throw new Error('linksOf was called over 10,000 times');
      }
      return [...(site[page] ?? [])];
    });
    return { clicks, fetched };
  }

  check(
    'isBalanced says whether the brackets pair up, innermost first',
    'Which bracket must close next? What if none is open, or one stays open?',
    (expect) => {
      const deep = '([{'.repeat(20) + '}])'.repeat(20);
      const long = ['{[()]}[]', '{[(])}', deep, `${deep})`, `[${deep}`];
      for (const text of [...range(5).flatMap(textsOf), ...long]) {
        expect.of(show(text), () => isBalanced(text), cancelsOut(text));
      }
    },
  );

  check(
    'isBalanced ignores other characters',
    'A character that opens nothing does not always close something.',
    (expect) => {
      for (const text of ['a', 'a[(b)]', 'if (a < b) { say("1"); }']) {
        expect.of(show(text), () => isBalanced(text), true);
      }
      for (const text of ['(a', 'f(x] + 1']) {
        expect.of(show(text), () => isBalanced(text), false);
      }
    },
  );

  check(
    'fewestClicks returns the least number of links, or 0 for the same page',
    'Is the first route that your search finds always a shortest one?',
    (expect) => {
      for (const trip of TRIPS.filter(({ clicks }) => clicks !== undefined)) {
        expect.of(trip.given, () => travel(trip).clicks, trip.clicks);
      }
      for (const length of [30, 3000]) {
        const linksOf = (page: string) =>
          +page < length ? [`${+page + 1}`] : [];
        const given = `from 0 to ${length}, where each links to the next`;
        expect.of(given, () => fewestClicks('0', `${length}`, linksOf), length);
      }
    },
  );

  check(
    'fewestClicks returns undefined if there is no way, even with circles',
    'What ends the search when every page leads to another?',
    (expect) => {
      for (const trip of TRIPS.filter(({ clicks }) => clicks === undefined)) {
        expect.of(trip.given, () => travel(trip).clicks, undefined);
      }
    },
  );

  check(
    'fewestClicks calls linksOf at most once for each page',
    'Can a page join the line twice? Think of the first page too.',
    (expect) => {
      for (const trip of TRIPS) {
        const { fetched } = travel(trip);
        const twice = fetched.filter((page, i) => fetched.indexOf(page) < i);
        expect(`pages fetched again, ${trip.given}`, twice, []);
      }
    },
  );

  check(
    'fewestClicks fetches no page that is farther away than the goal',
    'When does your search first know the answer, and when does it stop?',
    (expect) => {
      for (const to of ['/b', '/ab', '/abbab']) {
        const given = `from / to ${to}, where each page X links to Xa and Xb`;
        const clicks = fewestClicks('/', to, (page) => {
          if (page.length > to.length) {
            expect(given, `${page} is fetched`, 'no page that far is fetched');
          }
          return [`${page}a`, `${page}b`];
        });
        expect(given, clicks, to.length - 1);
      }
    },
  );
}
