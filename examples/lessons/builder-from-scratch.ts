interface Workout {
  readonly cues: readonly { at: number; say: string }[];
  readonly minutes: number;
}

interface PlanBuilder {
  walk(minutes: number): this;
  run(minutes: number): this;
}

class WorkoutBuilder implements PlanBuilder {
  #cues: { at: number; say: string }[] = [];
  #clock = 0;

  walk(minutes: number) {
    return this.#add('walk', minutes);
  }
  run(minutes: number) {
    return this.#add('run', minutes);
  }
  build(): Workout {
    if (!this.#cues.some((cue) => cue.say === 'run')) {
      throw new Error('A workout needs at least one run');
    }
    return { cues: [...this.#cues], minutes: this.#clock };
  }
  #add(say: string, minutes: number) {
    this.#cues.push({ at: this.#clock, say });
    this.#clock += minutes;
    return this;
  }
}

class CardBuilder implements PlanBuilder {
  #bar = '';
  walk(minutes: number) {
    this.#bar += '.'.repeat(minutes);
    return this;
  }
  run(minutes: number) {
    this.#bar += '#'.repeat(minutes);
    return this;
  }
  build(): string {
    return `[${this.#bar}]`;
  }
}

function intervals(builder: PlanBuilder, rounds: number) {
  builder.walk(5);
  for (let i = 0; i < rounds; i++) builder.run(3).walk(2);
}

const forApp = new WorkoutBuilder();
intervals(forApp, 2);
const workout = forApp.build();
for (const { at, say } of workout.cues) console.log(`minute ${at}: ${say}`);
console.log(`${workout.minutes} minutes in all`);

const forPrint = new CardBuilder();
intervals(forPrint, 2);
console.log(forPrint.build());

try {
  new WorkoutBuilder().walk(5).walk(10).build();
} catch (error) {
  console.log(String(error));
}

export {};
