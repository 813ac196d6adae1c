export interface Mediator {
  pressed(buzzer: Buzzer): void;
}

export class Buzzer {
  light: 'ready' | 'answering' | 'locked' = 'ready';

  constructor(readonly mediator: Mediator) {}

  press(): void {
    this.mediator.pressed(this);
  }
}

export class Quiz implements Mediator {
  readonly buzzers = [new Buzzer(this), new Buzzer(this), new Buzzer(this)];
  #answered = new Set<Buzzer>();

  pressed(buzzer: Buzzer): void {
    if (buzzer.light !== 'ready') return;
    for (const each of this.buzzers) each.light = 'locked';
    buzzer.light = 'answering';
    this.#answered.add(buzzer);
  }

  wrong(): void {
    for (const each of this.buzzers) {
      each.light = this.#answered.has(each) ? 'locked' : 'ready';
    }
  }

  nextQuestion(): void {
    this.#answered.clear();
    for (const each of this.buzzers) each.light = 'ready';
  }
}
