// Implementor: the few small things that every output can do.
export interface Surface {
  heading(text: string): void;
  bar(label: string, start: number, length: number): void;
}

class TextSurface implements Surface {
  heading(text: string) {
    console.log(text.toUpperCase());
  }
  bar(label: string, start: number, length: number) {
    console.log(label.padEnd(6) + '.'.repeat(start) + '#'.repeat(length));
  }
}

class HtmlSurface implements Surface {
  heading(text: string) {
    console.log(`<h2>${text}</h2>`);
  }
  bar(label: string, start: number, length: number) {
    const style = `margin-left: ${start}em; width: ${length}em`;
    console.log(`<p class="bar" style="${style}">${label}</p>`);
  }
}

type Task = [name: string, days: number];

// Abstraction: what the rest of the program uses. Its field is the bridge.
abstract class Chart {
  constructor(protected readonly surface: Surface) {}
  abstract draw(tasks: Task[]): void;
}

// Compares the tasks, longest first.
class Ranking extends Chart {
  draw(tasks: Task[]) {
    this.surface.heading('Longest tasks');
    const sorted = [...tasks].sort((a, b) => b[1] - a[1]);
    for (const [name, days] of sorted) this.surface.bar(name, 0, days);
  }
}

// Starts each task where the one before it ends.
class Timeline extends Chart {
  draw(tasks: Task[]) {
    this.surface.heading('Schedule');
    let start = 0;
    for (const [name, days] of tasks) {
      this.surface.bar(name, start, days);
      start += days;
    }
  }
}

const tasks: Task[] = [
  ['plan', 2],
  ['build', 5],
];

new Ranking(new TextSurface()).draw(tasks);
new Timeline(new TextSurface()).draw(tasks);
new Timeline(new HtmlSurface()).draw(tasks);
