// A `Grader` gives a mark to a student's answer. The real one is slow to start,
// and students must not be able to try without end. Write two proxies, each of
// which can stand in for any `Grader`.
//
// - `LazyGrader` is a virtual proxy. It is given a function `create` that
//   starts the real grader. It calls that function when the first answer
//   arrives, and uses the same grader from then on.
// - `LimitedGrader` is a protection proxy. It passes on the first `limit`
//   answers of each student. After those, it throws an `Error` with the message
//   "No attempts left", and does not ask the real grader.

export interface Grader {
  grade(student: string, answer: string): number;
}

export class LazyGrader implements Grader {
  constructor(private readonly create: () => Grader) {}

  grade(_student: string, _answer: string): number {
    return 0; // Your code goes here.
  }
}

export class LimitedGrader implements Grader {
  constructor(
    private readonly real: Grader,
    private readonly limit: number,
  ) {}

  grade(_student: string, _answer: string): number {
    return 0; // Your code goes here.
  }
}
