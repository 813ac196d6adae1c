export interface Emitter {
  on(beats: number): void;
  off(beats: number): void;
}

export class Lamp implements Emitter {
  trace = '';

  on(beats: number): void {
    this.trace += '#'.repeat(beats);
  }

  off(beats: number): void {
    this.trace += '_'.repeat(beats);
  }
}

export class Horn implements Emitter {
  readonly sounds: string[] = [];

  on(beats: number): void {
    this.sounds.push(`blast ${beats}`);
  }

  off(beats: number): void {
    this.sounds.push(`quiet ${beats}`);
  }
}

export abstract class Signal {
  constructor(protected readonly emitter: Emitter) {}
  abstract send(): void;
}

export class Morse extends Signal {
  constructor(
    emitter: Emitter,
    readonly code: string,
  ) {
    super(emitter);
  }

  send(): void {
    for (const symbol of this.code) {
      this.emitter.on(symbol === '.' ? 1 : 3);
      this.emitter.off(1);
    }
  }
}

export class Countdown extends Signal {
  constructor(
    emitter: Emitter,
    readonly from: number,
  ) {
    super(emitter);
  }

  send(): void {
    for (let beats = this.from; beats > 0; beats--) {
      this.emitter.on(beats);
      this.emitter.off(2);
    }
  }
}
