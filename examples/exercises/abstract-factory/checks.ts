import type { Check } from '../check.js';
import type * as Solution from './solution.js';

export default function checks(answer: typeof Solution, check: Check) {
  const { addSong, JsonFormat, LinesFormat } = answer;

  check(
    'readers of a LinesFormat read "Rain\\nSun" and the empty text',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        const format = new LinesFormat();
        return ['Rain\nSun', ''].map((text) =>
          format.createReader(text).titles(),
        );
      };
      expect('this case', await attempt(), [['Rain', 'Sun'], []]);
    },
  );

  check(
    'one writer of a LinesFormat is given Rain and Sun, and another Fog',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        const format = new LinesFormat();
        const [first, second] = [format.createWriter(), format.createWriter()];
        first.add('Rain');
        second.add('Fog');
        first.add('Sun');
        return [first.text(), second.text()];
      };
      expect('this case', await attempt(), ['Rain\nSun', 'Fog']);
    },
  );

  check(
    'addSong adds Sun after Rain, as JSON and as lines',
    'Read the task again.',
    async (expect) => {
      const attempt = () => [
        addSong(new JsonFormat(), '["Rain"]', 'Sun'),
        addSong(new LinesFormat(), 'Rain', 'Sun'),
      ];
      expect('this case', await attempt(), ['["Rain","Sun"]', 'Rain\nSun']);
    },
  );

  check(
    'addSong adds Fog to "Rain|Sun", in a format of the check\'s own',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        const bars: Solution.Format = {
          createReader: (text) => ({ titles: () => text.split('|') }),
          createWriter() {
            const titles: string[] = [];
            return {
              add: (title) => titles.push(title),
              text: () => titles.join('|'),
            };
          },
        };
        return addSong(bars, 'Rain|Sun', 'Fog');
      };
      expect('this case', await attempt(), 'Rain|Sun|Fog');
    },
  );
}
