interface Mediator {
  changed(): void;
}

// A colleague that reports.
class Sensor<T> {
  constructor(
    readonly mediator: Mediator,
    readonly name: string,
    public value: T,
  ) {}

  report(value: T) {
    console.log(`${this.name}: ${value}`);
    this.value = value;
    this.mediator.changed();
  }
}

// A colleague that is told what to do.
class Device {
  #on = false;

  constructor(readonly name: string) {}

  turn(on: boolean) {
    if (on === this.#on) return;
    this.#on = on;
    console.log(`  ${this.name} ${on ? 'on' : 'off'}`);
  }
}

// The concrete mediator.
class Greenhouse implements Mediator {
  readonly degrees = new Sensor<number>(this, 'degrees', 18);
  readonly raining = new Sensor<boolean>(this, 'raining', false);
  readonly vent = new Device('vent');
  readonly heater = new Device('heater');

  changed(): void {
    this.vent.turn(this.degrees.value > 25 && !this.raining.value);
    this.heater.turn(this.degrees.value < 10);
  }
}

const { degrees, raining } = new Greenhouse();
degrees.report(30);
raining.report(true);
raining.report(false);
degrees.report(6);

export {};
