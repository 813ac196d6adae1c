// A drum machine saves tracks as presets, and starts new tracks from them.
//
// 1. Write clone() for Drum and for Layers. A copy plays the same as its
//    original, and a later hit on either one does not affect the other.
// 2. Finish Presets. save remembers the track as it is at that moment. Each
//    call of create returns a new, independent track like it. You may assume
//    that the name was saved. It must work with any Track.

export interface Track {
  hit(beat: number): void;
  play(): string;
  clone(): Track;
}

export class Drum implements Track {
  #beats = ['.', '.', '.', '.'];

  constructor(readonly sound: string) {}

  hit(beat: number): void {
    this.#beats[beat] = this.sound;
  }
  play(): string {
    return this.#beats.join('');
  }
  clone(): Track {
    return this; // Your code goes here.
  }
}

export class Layers implements Track {
  constructor(readonly tracks: Track[]) {}

  hit(beat: number): void {
    for (const track of this.tracks) track.hit(beat);
  }
  play(): string {
    return this.tracks.map((track) => track.play()).join(' ');
  }
  clone(): Track {
    return this; // Your code goes here.
  }
}

export class Presets {
  save(_name: string, _track: Track): void {
    // Your code goes here.
  }
  create(_name: string): Track {
    throw new Error('Your code goes here.');
  }
}
