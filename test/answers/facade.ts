import { right, wrong } from '../support/answers.js';

export default [
  right('nested ifs', [
    /if \(!this.rooms[^]*issueCode\(room\);/,
    `if (this.rooms.reserve(room)) {
      if (this.accounts.charge(student, PRICE)) return this.doors.issueCode(room);
      this.rooms.release(room);
    }`,
  ]),
  right(
    'keeps a list of bookings',
    [
      'return this.doors.issueCode',
      '(this.all ??= new Set()).add(room); return this.doors.issueCode',
    ],
    ['this.doors.revokeCode', 'if (!this.all.delete(room)) return; this.doors.revokeCode'],
  ),
  wrong('keeps an old code', 'cancel()', [
    'this.doors.issueCode(room)',
    '((this.codes ??= {})[room] ??= this.doors.issueCode(room))',
  ]),
  wrong('charges 1', 'charges PRICE', ['charge(student, PRICE)', 'charge(student, 1)']),
  wrong("releases another's room", 'is taken', [
    'reserve(room)) return undefined',
    'reserve(room)) return this.rooms.release(room)',
  ]),
  wrong('keeps the room', 'charge fails', ['this.rooms.release(room);', '']),
  wrong(
    'cancels the last booking',
    'cancel()',
    ['if (!this.rooms', 'this.last = room; if (!this.rooms'],
    ['doors.revokeCode(room)', 'doors.revokeCode(this.last)'],
  ),
  wrong('asks the wrong system', 'charge fails', ['rooms.release', 'doors.release']),
];
