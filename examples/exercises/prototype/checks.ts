import type { Check, Expect } from '../check.js';
import { range } from '../inputs.js';
import type * as Solution from './solution.js';

/** A track that no answer has seen, whose state only its clone() can copy. */
class Counter implements Solution.Track {
  #hits: number;

  constructor(hits: number) {
    this.#hits = hits;
  }
  hit() {
    this.#hits++;
  }
  play() {
    return `hits:${this.#hits}`;
  }
  clone() {
    return new Counter(this.#hits);
  }
}

type Track = Solution.Track;

export default function checks(answer: typeof Solution, check: Check) {
  const { Drum, Layers, Presets } = answer;

  function withHits(track: Track, ...beats: number[]) {
    for (const beat of beats) track.hit(beat);
    return track;
  }
  const drums = [
    () => withHits(new Drum('x'), 0),
    () => new Drum('o'),
    () => withHits(new Drum('bd'), 0, 3),
  ];
  const layers = [
    () => new Layers(drums.map((create) => create())),
    () => new Layers([drums[0]()]),
    () => new Layers([]),
    () => new Layers([drums[1](), new Layers([new Layers([drums[2]()])])]),
    () => new Layers([new Counter(5), drums[0]()]),
  ];

  function expectCopies(expect: Expect, creators: (() => Track)[]) {
    for (const create of creators) {
      const original = create();
      const text = original.play();
      const [copy, spare] = [original.clone(), original.clone()];
      expect(`a copy of "${text}"`, copy.play(), text);
      copy.hit(1);
      original.hit(2);
      expect(
        `a copy of "${text}" is hit on 1, and the original on 2`,
        { copy: copy.play(), original: original.play() },
        {
          copy: withHits(create(), 1).play(),
          original: withHits(create(), 2).play(),
        },
      );
      expect('a second copy, made before those hits', spare.play(), text);
      expect('a copy of the first copy', copy.clone().play(), copy.play());
    }
  }

  check(
    'A copy of a Drum plays the same, and is independent of it',
    'Which part of a drum changes, and do the two drums share that part?',
    (expect) => {
      expect(
        'a copy of an x drum, hit on 0',
        drums[0]().clone().play(),
        'x...',
      );
      expectCopies(expect, drums);
    },
  );

  check(
    'A copy of Layers plays the same, and is independent of it',
    'A new array may still hold the old tracks, and those are of any kind.',
    (expect) => {
      const copy = new Layers([new Drum('x'), new Drum('o')]).clone();
      expect(
        'a copy of an x and an o drum, hit on 1',
        withHits(copy, 1).play(),
        '.x.. .o..',
      );
      expectCopies(expect, layers);
    },
  );

  check(
    'save() remembers a track as it is at that moment',
    'The caller still holds the track, and goes on using it.',
    (expect) => {
      for (const create of [...drums, ...layers]) {
        const [presets, track] = [new Presets(), create()];
        for (const beat of [1, 2]) {
          const text = track.play();
          presets.save('rock', track);
          track.hit(beat);
          expect(
            `"${text}" is saved as rock, and then hit`,
            presets.create('rock').play(),
            text,
          );
        }
      }
    },
  );

  check(
    'Each create() returns a new, independent track, of any kind',
    'The preset itself must never be handed out.',
    (expect) => {
      for (const create of [...drums, ...layers, () => new Counter(5)]) {
        const presets = new Presets();
        const text = create().play();
        presets.save('rock', create());
        const [first, second] = [
          presets.create('rock'),
          presets.create('rock'),
        ];
        first.hit(1);
        expect(
          `the first of three tracks from "${text}" is hit on 1`,
          [first, second, presets.create('rock')].map((track) => track.play()),
          [withHits(create(), 1).play(), text, text],
        );
      }
    },
  );

  check(
    'create() gives the track that those Presets saved under that name',
    'There may be many names, and more than one Presets.',
    (expect) => {
      const [mine, yours] = [new Presets(), new Presets()];
      for (const i of range(4)) mine.save(`preset ${i}`, new Counter(i));
      yours.save('preset 0', new Counter(99));
      expect(
        'four presets, and other Presets that use one of their names',
        range(4).map((i) => mine.create(`preset ${i}`).play()),
        range(4).map((i) => `hits:${i}`),
      );
    },
  );
}
