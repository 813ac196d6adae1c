import { right, wrong } from '../support/answers.js';

export default [
  right('an error in other words', [
    'Error(`No delivery to ${country}`)',
    'RangeError(`${country} is not served`)',
  ]),
  right('multiplies', ['cents / 100', 'cents * 0.01']),
  right('asks twice', ['cents / 100', 'this.courier.rate(country, Math.round(kg * 1000)) / 100']),
  wrong('rounds up', 'whole grams', ['Math.round', 'Math.ceil']),
  wrong('whole euros', 'gives euros', ['cents / 100', 'Math.round(cents / 100)']),
  wrong('refuses free delivery', 'gives euros', ['=== -1', '<= 0']),
  wrong("the example's country", 'names the country', ['${country}', 'AQ']),
  wrong('throws a string', 'names the country', ['new Error', '']),
  wrong('remembers a status', 'status()', [
    'this.courier.track(id)',
    '((this.seen ??= {})[id] ??= this.courier.track(id))',
  ]),
];
