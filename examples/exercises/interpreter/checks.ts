import { show, thrownBy, type Check } from '../check.js';
import { range } from '../inputs.js';
import type * as Solution from './solution.js';

const contextOf = (fields: Record<string, string> = {}) =>
  new Map(Object.entries(fields));

/** An expression that no answer has seen, which logs when it is rendered. */
const logging = (text: string, log: string[]): Solution.Template => ({
  render() {
    log.push(text);
    return text;
  },
});

export default function checks(answer: typeof Solution, check: Check) {
  const { Field, IfSet, Literal, Sequence } = answer;

  check(
    'A Literal gives its text as it is',
    'Spaces are text too, and the context plays no part.',
    (expect) => {
      for (const text of ['Hi', ' Hi,\n', '', 'name', '{name}']) {
        expect(
          show(text),
          new Literal(text).render(contextOf({ name: 'Ana' })),
          text,
        );
      }
    },
  );

  check(
    'A Field gives the value of its field, even an empty one',
    'An empty value is not a missing one, and each call has its context.',
    (expect) => {
      for (const name of ['name', 'firstName']) {
        const field = new Field(name);
        for (const value of ['Ana', ' Ben ', '', '0']) {
          const context = contextOf({ fee: '5', [name]: value });
          expect(`${name} in ${show(context)}`, field.render(context), value);
        }
      }
    },
  );

  check(
    'A Field that the context lacks throws "Unknown field: NAME"',
    'The task gives the message, and the name in it is that of the field.',
    (expect) => {
      for (const name of ['city', 'fee']) {
        const field = new Field(name);
        for (const context of [contextOf(), contextOf({ name: 'Ana' })]) {
          const error = thrownBy(() => field.render(context));
          const given = `${name} in ${show(context)}`;
          expect(`does ${given} throw an Error?`, error instanceof Error, true);
          expect(given, (error as Error).message, `Unknown field: ${name}`);
        }
      }
    },
  );

  check(
    'A Sequence renders its parts in order, with nothing between',
    'It may have any number of parts, and may be rendered many times.',
    (expect) => {
      for (const size of [2, 1, 0, 5]) {
        const log: string[] = [];
        const texts = range(size).map((i) => ` ${i},`);
        const sequence = new Sequence(texts.map((text) => logging(text, log)));
        for (const given of [`the parts ${show(texts)}`, 'the same again']) {
          expect(given, sequence.render(contextOf()), texts.join(''));
          expect('the parts that were rendered', log.splice(0), texts);
        }
      }
    },
  );

  check(
    'An IfSet renders yes if the context has the field, and else no',
    'Ask whether the field is there, and not what it holds.',
    (expect) => {
      for (const name of ['name', 'fee']) {
        const choice = new IfSet(name, logging('yes', []), logging('no', []));
        for (const [context, text] of [
          [contextOf({ [name]: 'Ana' }), 'yes'],
          [contextOf(), 'no'],
          [contextOf({ [name]: '' }), 'yes'],
          [contextOf({ city: name }), 'no'],
        ] as const) {
          expect(`${name} in ${show(context)}`, choice.render(context), text);
        }
      }
    },
  );

  check(
    'An IfSet does not render the other branch',
    'Choose first, since rendering the other branch may throw.',
    (expect) => {
      for (const [context, branch] of [
        [contextOf({ name: 'Ana' }), 'yes'],
        [contextOf(), 'no'],
      ] as const) {
        const log: string[] = [];
        new IfSet('name', logging('yes', log), logging('no', log)).render(
          context,
        );
        expect(`the branches rendered in ${show(context)}`, log, [branch]);
      }
    },
  );

  check(
    'Expressions nest, and one tree serves any number of contexts',
    'Each expression hands the context on, and keeps nothing of it.',
    (expect) => {
      const who = new IfSet(
        'name',
        new Field('name'),
        new Sequence([new Literal('no. '), new Field('id')]),
      );
      const owes = new IfSet(
        'fee',
        new Sequence([who, new Literal(' owes')]),
        new Literal('-'),
      );
      const tree = new Sequence([who, new Literal(': '), owes]);
      for (const [context, text] of [
        [contextOf({ name: 'Ana', fee: '5' }), 'Ana: Ana owes'],
        [contextOf({ name: 'Ben' }), 'Ben: -'],
        [contextOf({ id: '7', fee: '' }), 'no. 7: no. 7 owes'],
      ] as const) {
        expect(show(context), tree.render(context), text);
      }
    },
  );
}
