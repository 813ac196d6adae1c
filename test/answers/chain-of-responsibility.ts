import { right, wrong } from '../support/answers.js';

export default [
  right(
    'always copies',
    [/if \(!parcel.fragile\).*/, ''],
    ['...parcel,', 'km: parcel.km, fragile: parcel.fragile,'],
    ['+ 200', '+ (parcel.fragile ? 200 : 0)'],
  ),
  right('an if for next', [
    'return this.next?.ship(parcel);',
    'if (this.next) return this.next.ship(parcel);',
  ]),
  wrong('below 500', 'Letter takes', ['<= 500', '< 500']),
  wrong('asks next first', 'Bicycle takes', [
    'if (parcel.km',
    'this.next?.ship(parcel); if (parcel.km',
  ]),
  wrong('the copy is not fragile', 'every parcel on', ['...parcel,', 'km: parcel.km,']),
  wrong('changes the original', 'original', [
    /{ \.\.\.parcel.*}/,
    'Object.assign(parcel, { grams: parcel.grams + 200 })',
  ]),
  wrong('Padding needs a next', 'no handler', ['next?.ship({', 'next.ship({']),
];
