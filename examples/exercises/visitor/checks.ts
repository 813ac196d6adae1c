import type { Check } from '../check.js';
import type * as Solution from './solution.js';

type Piece = Solution.Piece;

export default function checks(answer: typeof Solution, check: Check) {
  const { Bold, Markdown, Mention, Mentioned, Words } = answer;
  const bold = (...children: Piece[]) => new Bold(children);
  const words = (text: string) => new Words(text);
  const at = (user: string) => new Mention(user);

  /** Pieces, each with its Markdown and the users that it mentions. */
  const samples = (): [Piece, string, string[]][] => [
    [words('hi'), 'hi', []],
    [words(' mail @bo, *now* '), ' mail @bo, *now* ', []],
    [at('ana'), '@ana', ['ana']],
    [bold(at('Ben')), '**@Ben**', ['Ben']],
    [
      bold(words('hi '), at('cy'), words(', '), at('al')),
      '**hi @cy, @al**',
      ['cy', 'al'],
    ],
    [bold(), '****', []],
    [
      bold(at('ed'), bold(words('-'), bold(at('bo'), at('ed'))), at('al')),
      '**@ed**-**@bo@ed****@al**',
      ['ed', 'bo', 'ed', 'al'],
    ],
  ];

  check(
    "accept() calls the visitor's method for that piece, and gives its result",
    'A piece hands over itself. To visit its children is up to the visitor.',
    (expect) => {
      for (const [piece, method] of [
        [words('hi'), 'visitWords'],
        [at('ana'), 'visitMention'],
        [bold(), 'visitBold'],
        [bold(words('hi'), at('ana')), 'visitBold'],
      ] as const) {
        const calls: string[] = [];
        const noting = (name: string) => (given: Piece) => {
          calls.push(`${name}(${given === piece ? 'the piece' : 'another'})`);
          return 42;
        };
        const result = piece.accept({
          visitWords: noting('visitWords'),
          visitMention: noting('visitMention'),
          visitBold: noting('visitBold'),
        });
        expect(
          'a new visitor, whose methods return 42',
          { result, calls },
          { result: 42, calls: [`${method}(the piece)`] },
        );
      }
    },
  );

  check(
    'Markdown gives words as they are, "@user", and "**children**"',
    'Nothing goes between the children, and a child may be bold itself.',
    (expect) => {
      for (const [piece, text] of samples()) {
        expect(`the pieces of ${text}`, piece.accept(new Markdown()), text);
      }
    },
  );

  check(
    'Mentioned lists every mention, at any depth and in order',
    'Each child gives a list, and the result is one flat list of them all.',
    (expect) => {
      for (const [piece, text, users] of samples()) {
        expect(`the pieces of ${text}`, piece.accept(new Mentioned()), users);
      }
    },
  );

  check(
    'A visitor answers for the piece that it visits, and no earlier one',
    'What a visit finds is returned, so a visitor need not keep anything.',
    (expect) => {
      const [markdown, mentioned] = [new Markdown(), new Mentioned()];
      for (const [piece, text, users] of samples()) {
        for (const given of [`the same visitors go on to ${text}`, 'again']) {
          expect(
            given,
            [piece.accept(markdown), piece.accept(mentioned)],
            [text, users],
          );
        }
      }
    },
  );

  check(
    'A visitor reaches a child through its accept(), whatever its class',
    "The child knows which of the visitor's methods is the right one.",
    (expect) => {
      const accept: Piece['accept'] = (visitor) =>
        visitor.visitMention(at('eve'));
      for (const [kind, child] of Object.entries<Piece>({
        'a new kind of piece': { accept },
        'a kind of Words': Object.setPrototypeOf(
          { accept, text: '?' },
          Words.prototype,
        ),
        'a kind of Mention': Object.setPrototypeOf(
          { accept, user: '?' },
          Mention.prototype,
        ),
        'a kind of Bold': Object.setPrototypeOf(
          { accept, children: [] },
          Bold.prototype,
        ),
      })) {
        const piece = bold(child, bold(child));
        expect(
          `${kind}, whose accept() makes it a mention of eve`,
          [piece.accept(new Markdown()), piece.accept(new Mentioned())],
          ['**@eve**@eve****', ['eve', 'eve']],
        );
      }
    },
  );
}
