import { rewrite, right, wrong } from '../support/answers.js';

export default [
  right('replays the hits', [
    /copy.#beats = .*/,
    "this.#beats.forEach((sound, beat) => sound !== '.' && copy.hit(beat));",
  ]),
  right(
    'presets in an object',
    rewrite(`class Presets {
      private all = {};
      save = (name, track) => { this.all[name] = track.clone(); };
      create = (name) => this.all[name].clone();
    }`),
  ),
  wrong('shares the beats', 'of a Drum', ['[...this.#beats]', 'this.#beats']),
  wrong('copies the text', 'of a Drum', ['[...this.#beats]', '[...this.play()]']),
  wrong('a shallow copy', 'of Layers', [
    'this.tracks.map((track) => track.clone())',
    '[...this.tracks]',
  ]),
  wrong('copies only drums', 'of Layers', [
    '(track) => track.clone()',
    '(track) => (track instanceof Drum ? track.clone() : track)',
  ]),
  wrong('saves the track itself', 'at that moment', ['name, track.clone()', 'name, track']),
  wrong('hands out the preset', 'Each create()', ['return track.clone()', 'return track']),
  wrong('one preset', 'under that name', ['set(name', "set('last'"], ['get(name', "get('last'"]),
];
