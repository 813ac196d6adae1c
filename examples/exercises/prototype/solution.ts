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
    const copy = new Drum(this.sound);
    copy.#beats = [...this.#beats];
    return copy;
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
    return new Layers(this.tracks.map((track) => track.clone()));
  }
}

export class Presets {
  #saved = new Map<string, Track>();

  save(name: string, track: Track): void {
    this.#saved.set(name, track.clone());
  }
  create(name: string): Track {
    const track = this.#saved.get(name);
    if (!track) throw new Error(`There is no preset named ${name}`);
    return track.clone();
  }
}
