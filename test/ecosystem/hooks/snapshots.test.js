/* global test, expect */
import * as spl from 'spl-ts';
import { snapshotSerializer } from 'spl-ts/testing';
import { anotherCopy, isConfigured } from './support.js';

if (!isConfigured) expect.addSnapshotSerializer(snapshotSerializer);

class Jobs extends spl.SplQueue {
  owner = 'ops';
}

test('a snapshot shows classes, fields, keys, infos and cycles', () => {
  const jobs = new Jobs([new spl.ArrayObject({ tries: new spl.SplInt(2) })]);
  jobs.push(new spl.SplObjectStorage().set({ id: 1 }, jobs));
  expect({ jobs }).toMatchInlineSnapshot(`
    {
      "jobs": Jobs [
        ArrayObject {
          "tries" => SplInt(2),
        },
        SplObjectStorage {
          {
            "id": 1,
          } => [Circular],
        },
        "owner": "ops",
      ],
    }
  `);
});

test('a snapshot shows priorities, and ties in one order, from any copy of the library', () => {
  const { SplPriorityQueue } = anotherCopy();
  const queue = new SplPriorityQueue([...'ba'].map((job) => [job, 1]));
  expect(queue).toMatchInlineSnapshot(`
    SplPriorityQueue [
      {
        "data": "a",
        "priority": 1,
      },
      {
        "data": "b",
        "priority": 1,
      },
    ]
  `);
});
