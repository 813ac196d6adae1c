import type { Check } from '../check.js';
import type * as Solution from './solution.js';

export default function checks(answer: typeof Solution, check: Check) {
  const { Drum, Layers, Presets } = answer;

  check(
    'a Drum is hit on beat 0 and cloned, and the copy is hit on beat 2',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        const drum = new Drum('x');
        drum.hit(0);
        const copy = drum.clone();
        copy.hit(2);
        return { original: drum.play(), copy: copy.play() };
      };
      expect('this case', await attempt(), { original: 'x...', copy: 'x.x.' });
    },
  );

  check(
    'Layers of two drums are cloned, and the copy is hit on beat 1',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        const layers = new Layers([new Drum('x'), new Drum('o')]);
        const copy = layers.clone();
        copy.hit(1);
        return { original: layers.play(), copy: copy.play() };
      };
      expect('this case', await attempt(), {
        original: '.... ....',
        copy: '.x.. .o..',
      });
    },
  );

  check(
    'a drum is saved and then hit, and a track is created from the preset',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        const [presets, drum] = [new Presets(), new Drum('x')];
        drum.hit(0);
        presets.save('rock', drum);
        drum.hit(3);
        return presets.create('rock').play();
      };
      expect('this case', await attempt(), 'x...');
    },
  );

  check(
    'two tracks come from a preset with a new kind of track; one is hit',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        class Counter {
          constructor(private hits: number) {}
          hit() {
            this.hits++;
          }
          play() {
            return `hits: ${this.hits}`;
          }
          clone() {
            return new Counter(this.hits);
          }
        }
        const presets = new Presets();
        presets.save('count', new Layers([new Counter(5)]));
        const tracks = [presets.create('count'), presets.create('count')];
        tracks[0].hit(0);
        return tracks.map((track) => track.play());
      };
      expect('this case', await attempt(), ['hits: 6', 'hits: 5']);
    },
  );
}
