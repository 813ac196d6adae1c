import { SplMinHeap } from 'spl-ts';

interface Score {
  player: string;
  points: number;
}

const scores: Score[] = [
  { player: 'Ada', points: 40 },
  { player: 'Bo', points: 95 },
  { player: 'Cleo', points: 10 },
  { player: 'Dev', points: 70 },
  { player: 'Eve', points: 85 },
  { player: 'Femi', points: 25 },
];

const best = new SplMinHeap<Score>([], (a, b) => a.points - b.points);
for (const score of scores) {
  best.insert(score);
  if (best.size > 3) console.log(`${best.extract().player} is out`);
}

const lines = [...best].map(({ player, points }) => `${player} ${points}`);
console.log(lines.reverse().join(', '));
