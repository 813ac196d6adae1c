import { thrownBy, throws, type Check } from '../check.js';
import { range } from '../inputs.js';
import type * as Solution from './solution.js';

const JAM = new RangeError('jam');

/** Commands that log what they do. The one at `jamAt` throws instead. */
function commandsFor(size: number) {
  const log: string[] = [];
  const machine = { jamAt: -1 };
  const commands = range(size).map((i) => ({
    execute() {
      if (i === machine.jamAt) throw JAM;
      log.push(`do ${i}`);
    },
    undo: () => void log.push(`undo ${i}`),
  }));
  return { commands, log, machine };
}

const done = (size: number) => range(size).map((i) => `do ${i}`);
const undone = (size: number) => range(size).map((i) => `undo ${size - 1 - i}`);

export default function checks(answer: typeof Solution, check: Check) {
  const { Batch, Take } = answer;

  check(
    'Take.execute() lowers the stock of its item by count',
    'The stock that matters is the one at the moment of execute().',
    (expect) => {
      for (const count of [2, 1, 7]) {
        const stock = { nails: 1, bolts: 3 };
        const take = new Take(stock, 'nails', count);
        expect('the stock before execute()', stock, { nails: 1, bolts: 3 });
        stock.nails = 7;
        take.execute();
        expect(`nails are restocked to 7, and ${count} are taken`, stock, {
          nails: 7 - count,
          bolts: 3,
        });
      }
    },
  );

  check(
    'If there are too few, a Take throws and changes nothing',
    'Decide before you change anything. What does an unlisted item read as?',
    (expect) => {
      for (const [item, count] of [
        ['nails', 6],
        ['nails', 50],
        ['bolts', 1],
        ['screws', 1],
      ] as const) {
        const stock = { nails: 5, bolts: 0 };
        const take = new Take(stock, item, count);
        expect(
          `taking ${count} ${item} from 5 nails and 0 bolts`,
          { threw: throws(() => take.execute()), stock },
          { threw: true, stock: { nails: 5, bolts: 0 } },
        );
      }
    },
  );

  check(
    'Take.undo() puts the items back',
    'Other commands may have changed the stock in the meantime.',
    (expect) => {
      for (const count of [2, 6]) {
        const stock = { bolts: 9 };
        const take = new Take(stock, 'bolts', count);
        take.execute();
        take.undo();
        expect(`${count} of 9 are taken and put back`, stock, { bolts: 9 });
        take.execute();
        new Take(stock, 'bolts', 1).execute();
        take.undo();
        expect('the same again, while another Take keeps 1', stock, {
          bolts: 8,
        });
      }
    },
  );

  check(
    'A Batch executes in order, and undoes in reverse order',
    'A batch can be used again. Does undo() leave its list as it was?',
    (expect) => {
      for (const size of [2, 1, 0, 5]) {
        const { commands, log } = commandsFor(size);
        const batch = new Batch(commands);
        for (const round of [1, 2]) {
          const given = `a batch of ${size}, in round ${round}`;
          batch.execute();
          expect(`execute() of ${given}`, log.splice(0), done(size));
          batch.undo();
          expect(`undo() of ${given}`, log.splice(0), undone(size));
        }
      }
    },
  );

  check(
    'If a command throws, a Batch undoes those that had succeeded',
    'Which commands have taken effect in this call, and which came last?',
    (expect) => {
      for (const size of [1, 2, 5]) {
        for (const jamAt of range(size)) {
          const { commands, log, machine } = commandsFor(size);
          const batch = new Batch(commands);
          for (const when of ['at first', 'after a run that succeeded']) {
            machine.jamAt = jamAt;
            thrownBy(() => batch.execute());
            expect(
              `command ${jamAt} of ${size} throws ${when}`,
              log.splice(0),
              [...done(jamAt), ...undone(jamAt)],
            );
            machine.jamAt = -1;
            batch.execute();
            expect(
              'a new try, in which none throws',
              log.splice(0),
              done(size),
            );
          }
        }
      }
    },
  );

  check(
    'A Batch then throws the same error',
    'The caller needs the very object that the command threw.',
    (expect) => {
      for (const jamAt of [0, 2]) {
        const { commands, machine } = commandsFor(3);
        machine.jamAt = jamAt;
        const error = thrownBy(() => new Batch(commands).execute());
        expect(`command ${jamAt} of 3 throws`, error, JAM);
        expect('is it the same object?', error === JAM, true);
      }
    },
  );

  check(
    'A Batch is made of any commands, even of other batches',
    'A batch asks nothing of a command but execute() and undo().',
    (expect) => {
      for (const nails of [6, 5, 2]) {
        const stock = { nails };
        const take = (count: number) => new Take(stock, 'nails', count);
        const batch = new Batch([
          new Batch([take(1), take(2)]),
          new Batch([take(2), take(1)]),
        ]);
        expect(
          `batches take 1 and 2, and then 2 and 1, of ${nails} nails`,
          { threw: throws(() => batch.execute()), left: stock.nails },
          nails === 6
            ? { threw: false, left: 0 }
            : { threw: true, left: nails },
        );
      }
    },
  );
}
