import { show, type Check } from '../check.js';
import type * as Solution from './solution.js';

const PLAYLISTS = [
  ['Rain', 'Sun'],
  ['Rain'],
  [],
  ['Sun', 'Here, There', 'Fog', 'Sun', 'A "Live" Take'],
];

/** A format that no answer has seen. Its texts begin with a mark. */
class BarsFormat implements Solution.Format {
  #mark = '>';

  createReader(text: string) {
    const rest = text.slice(this.#mark.length);
    return { titles: () => (rest === '' ? [] : rest.split('|')) };
  }
  createWriter() {
    const titles: string[] = [];
    return {
      add: (title: string) => void titles.push(title),
      text: () => this.#mark + titles.join('|'),
    };
  }
}

export default function checks(answer: typeof Solution, check: Check) {
  const { addSong, JsonFormat, LinesFormat } = answer;

  check(
    'A LinesFormat reads a title from each line, and none from ""',
    'Try the empty text by hand. Each reader has a text of its own.',
    (expect) => {
      const format = new LinesFormat();
      const texts = PLAYLISTS.map((titles) => titles.join('\n'));
      const readers = texts.map((text) => format.createReader(text));
      for (const [i, reader] of readers.entries()) {
        expect(show(texts[i]), reader.titles(), PLAYLISTS[i]);
        expect(`${show(texts[i])} again`, reader.titles(), PLAYLISTS[i]);
      }
    },
  );

  check(
    'A LinesFormat writes its titles joined by "\\n"',
    'A line break goes between titles, and text() only looks at them.',
    (expect) => {
      for (const titles of PLAYLISTS) {
        const writer = new LinesFormat().createWriter();
        for (const [i, title] of titles.entries()) {
          writer.add(title);
          const added = titles.slice(0, i + 1);
          expect(
            `text() after ${show(added)}`,
            writer.text(),
            added.join('\n'),
          );
        }
        expect('one more call of text()', writer.text(), titles.join('\n'));
      }
    },
  );

  check(
    'Each new writer starts empty',
    'Which object holds the titles, and how many writers share it?',
    (expect) => {
      const format = new LinesFormat();
      const first = format.createWriter();
      first.add('Rain');
      const second = format.createWriter();
      expect('a second writer of one format', second.text(), '');
      second.add('Fog');
      first.add('Sun');
      expect(
        'Rain and Sun for the first writer, and Fog for the second',
        [first.text(), second.text()],
        ['Rain\nSun', 'Fog'],
      );
    },
  );

  check(
    'addSong() adds the title at the end of the playlist',
    'The new text has all the old titles too, in their order.',
    (expect) => {
      const [json, lines] = [new JsonFormat(), new LinesFormat()];
      for (const titles of PLAYLISTS) {
        expect(
          `Sun is added to ${show(titles)}, as JSON and as lines`,
          [
            addSong(json, JSON.stringify(titles), 'Sun'),
            addSong(lines, titles.join('\n'), 'Sun'),
          ],
          [JSON.stringify([...titles, 'Sun']), [...titles, 'Sun'].join('\n')],
        );
      }
    },
  );

  check(
    'addSong() works with any Format',
    'Only the format knows how its text is read and written.',
    (expect) => {
      for (const titles of PLAYLISTS) {
        const text = `>${titles.join('|')}`;
        expect(
          `Snow is added to ${show(text)}, in a new format`,
          addSong(new BarsFormat(), text, 'Snow'),
          `>${[...titles, 'Snow'].join('|')}`,
        );
      }
    },
  );
}
