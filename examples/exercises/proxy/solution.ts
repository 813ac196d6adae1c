export interface Grader {
  grade(student: string, answer: string): number;
}

export class LazyGrader implements Grader {
  #real: Grader | undefined;

  constructor(private readonly create: () => Grader) {}

  grade(student: string, answer: string): number {
    this.#real ??= this.create();
    return this.#real.grade(student, answer);
  }
}

export class LimitedGrader implements Grader {
  readonly #attempts = new Map<string, number>();

  constructor(
    private readonly real: Grader,
    private readonly limit: number,
  ) {}

  grade(student: string, answer: string): number {
    const used = this.#attempts.get(student) ?? 0;
    if (used >= this.limit) throw new Error('No attempts left');
    this.#attempts.set(student, used + 1);
    return this.real.grade(student, answer);
  }
}
