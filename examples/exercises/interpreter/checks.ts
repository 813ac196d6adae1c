import type { Check } from '../check.js';
import type * as Solution from './solution.js';

export default function checks(answer: typeof Solution, check: Check) {
  const { Field, IfSet, Literal, Sequence } = answer;
  const named = (name: string) => new Map([['name', name]]);

  check(
    '"Hi ", the field name and "!" are rendered for Ana, then for Ben',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        const parts = [new Literal('Hi '), new Field('name'), new Literal('!')];
        const greeting = new Sequence(parts);
        return [greeting.render(named('Ana')), greeting.render(named('Ben'))];
      };
      expect('this case', await attempt(), ['Hi Ana!', 'Hi Ben!']);
    },
  );

  check(
    'the field fee is rendered in a context that lacks it',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        try {
          return new Field('fee').render(named('Ana'));
        } catch (error) {
          return String(error);
        }
      };
      expect('this case', await attempt(), 'Error: Unknown field: fee');
    },
  );

  check(
    '"the name if set, else member" is rendered with Ana, "" and no name',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        const who = new IfSet('name', new Field('name'), new Literal('member'));
        const contexts = [named('Ana'), named(''), new Map<string, string>()];
        return contexts.map((context) => who.render(context));
      };
      expect('this case', await attempt(), ['Ana', '', 'member']);
    },
  );

  check(
    'a new expression, which counts the fields, is in an IfSet in a Sequence',
    'Read the task again.',
    async (expect) => {
      const attempt = () => {
        const count: Solution.Template = { render: ({ size }) => String(size) };
        const choice = new IfSet('name', count, new Literal('none'));
        return new Sequence([new Literal('fields: '), choice]).render(
          named('Ana'),
        );
      };
      expect('this case', await attempt(), 'fields: 1');
    },
  );
}
