import type { Check } from '../check.js';
import type * as Solution from './solution.js';

export default function checks(answer: typeof Solution, check: Check) {
  const { Bold, Markdown, Mention, Mentioned, Words } = answer;

  check(
    'each kind of piece accepts a new visitor, which describes it',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        const describe: Solution.Visitor<string> = {
          visitWords: (words) => `words ${words.text}`,
          visitMention: (mention) => `mention ${mention.user}`,
          visitBold: (bold) => `bold with ${bold.children.length} children`,
        };
        const pieces = [new Words('hi'), new Mention('ana'), new Bold([])];
        return pieces.map((piece) => piece.accept(describe));
      };
      expect('this case', await attempt(), [
        'words hi',
        'mention ana',
        'bold with 0 children',
      ]);
    },
  );

  check(
    'Markdown visits a Bold that holds "hi " and a mention of ana',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        const bold = new Bold([new Words('hi '), new Mention('ana')]);
        return bold.accept(new Markdown());
      };
      expect('this case', await attempt(), '**hi @ana**');
    },
  );

  check(
    'Mentioned visits ana, and then ben and ana in an inner Bold',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        const inner = new Bold([new Mention('ben'), new Mention('ana')]);
        const bold = new Bold([new Mention('ana'), new Words(' and '), inner]);
        return bold.accept(new Mentioned());
      };
      expect('this case', await attempt(), ['ana', 'ben', 'ana']);
    },
  );

  check(
    'both visit a Bold whose child is known only by its accept()',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        const child: Solution.Piece = {
          accept: (visitor) => visitor.visitMention(new Mention('eve')),
        };
        const bold = new Bold([child]);
        return [bold.accept(new Markdown()), bold.accept(new Mentioned())];
      };
      expect('this case', await attempt(), ['**@eve**', ['eve']]);
    },
  );
}
