interface Runner {
  name: string;
  minutes: number;
  finished: boolean;
}

abstract class Results {
  // The template method. Subclasses leave it as it is.
  publish(runners: Runner[]): string {
    const ranked = runners.filter((runner) => runner.finished);
    ranked.sort((a, b) => a.minutes - b.minutes);
    const rows = ranked.map((runner, i) => this.row(runner, i + 1));
    return [...this.header(), ...rows, ...this.footer()].join('\n');
  }

  // An abstract step, which every subclass must supply.
  protected abstract row(runner: Runner, place: number): string;

  // Two hooks, which a subclass may override.
  protected header(): string[] {
    return [];
  }
  protected footer(): string[] {
    return [];
  }
}

class TextResults extends Results {
  protected row(runner: Runner, place: number) {
    return `${place}. ${runner.name}, ${runner.minutes} min`;
  }
}

class HtmlResults extends Results {
  protected row(runner: Runner) {
    return `  <li>${runner.name}</li>`;
  }
  protected override header() {
    return ['<ol>'];
  }
  protected override footer() {
    return ['</ol>'];
  }
}

const runners = [
  { name: 'Ana', minutes: 47, finished: true },
  { name: 'Ben', minutes: 12, finished: false },
  { name: 'Cho', minutes: 41, finished: true },
];
console.log(new TextResults().publish(runners));
console.log(new HtmlResults().publish(runners));

export {};
