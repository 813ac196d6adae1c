// In a quiz, each player has a buzzer, whose light is "ready", "answering" or
// "locked". Buzzers must not know each other, and all the rules belong in
// Quiz.
//
// - Buzzer.press() only reports to its mediator, by calling pressed with
//   itself.
// - When a ready buzzer is pressed, the quiz sets it to "answering" and locks
//   all the others. Any other press is ignored.
// - Quiz.wrong() locks the buzzer that was answering for the rest of the
//   question. Those that have not yet answered become ready again.
// - Quiz.nextQuestion() makes every buzzer ready, and forgets who has
//   answered.

export interface Mediator {
  pressed(buzzer: Buzzer): void;
}

export class Buzzer {
  light: 'ready' | 'answering' | 'locked' = 'ready';

  constructor(readonly mediator: Mediator) {}

  press(): void {
    // Your code goes here.
  }
}

export class Quiz implements Mediator {
  readonly buzzers = [new Buzzer(this), new Buzzer(this), new Buzzer(this)];

  pressed(_buzzer: Buzzer): void {
    // Your code goes here.
  }

  wrong(): void {
    // Your code goes here.
  }

  nextQuestion(): void {
    // Your code goes here.
  }
}
