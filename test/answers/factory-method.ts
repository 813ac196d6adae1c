import { below, rewrite, right, wrong } from '../support/answers.js';

export default [
  right(
    'an arrow field',
    rewrite(`class AirportCarPark extends CarPark {
      protected override createTicket = (hour) => new DailyTicket(hour);
    }`),
  ),
  right(
    'only arrow fields',
    ['enter(plate: string, hour: number): void', 'enter = (plate, hour) =>'],
    ['protected createTicket(hour: number): Ticket', 'createTicket = (hour) =>'],
    ['protected override createTicket(hour: number): Ticket', 'createTicket = (hour) =>'],
  ),
  wrong('one ticket', 'kept for that car', ['set(plate', "set('car'"], ['get(plate', "get('car'"]),
  wrong(
    'shared tickets',
    'Each car park',
    ['= new Map<string, Ticket>()', '= shared'],
    below('const shared = new Map();'),
  ),
  wrong('a ticket on leaving', 'creates the ticket', [
    'this.createTicket(hour)',
    '{ fee: (leftAt) => this.createTicket(hour).fee(leftAt) }',
  ]),
  wrong('a day too many', 'charges 20', ['Math.ceil(', 'Math.floor(1 + ']),
  wrong('two days at most', 'charges 20', [
    /20 \* Math.*/,
    'leftAt - this.enteredAt > 24 ? 40 : 20;',
  ]),
  wrong(
    'overrides leave with a field',
    'inherits',
    rewrite(`class AirportCarPark extends CarPark {
      leave = (plate, hour) => 20 * Math.ceil(super.leave(plate, hour) / 48);
    }`),
  ),
];
