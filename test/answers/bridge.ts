import { below, right, wrong } from '../support/answers.js';

export default [
  right('a table of symbols', ["symbol === '.' ? 1 : 3", "{ '.': 1, '-': 3 }[symbol]"]),
  right(
    'a helper in the base class',
    ['abstract send(): void;', 'pulse(on, off) { this.emitter.on(on); this.emitter.off(off); }'],
    [/this.emitter.on\(beats\);\n.*/, 'this.pulse(beats, 2);'],
  ),
  wrong(
    'horns share their sounds',
    'A Horn',
    ['sounds: string[] = []', 'sounds = shared'],
    below('const shared = [];'),
  ),
  wrong('one pause at the end', 'Morse is on', [
    /this.emitter.off\(1\);\s*}/,
    '} this.emitter.off(1);',
  ]),
  wrong('three at most', 'A Countdown', ['= this.from', '= Math.min(this.from, 3)']),
  wrong('uses up its number', 'each time', ['beats--', 'beats = --this.from']),
  wrong('a dash of three dots', 'any emitter', [
    "this.emitter.on(symbol === '.' ? 1 : 3)",
    "for (let i = symbol === '.' ? 1 : 3; i > 0; i--) this.emitter.on(1)",
  ]),
];
