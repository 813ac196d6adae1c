// A course's grade is made of assessments, which can be grouped to any depth.
// Every `Assessment` has a `score()`, and `missing()` lists the names of the
// work that has not been handed in. Write one leaf and two composites. You may
// assume that a group has at least one child.
//
// - `Work` has a name and, once it is handed in, a mark. Without a mark it
//   scores 0 and is missing. A mark of 0 is still a mark.
// - `Average` scores the mean of its children's scores, and `Best` scores the
//   highest of them.
// - A group of either kind is missing all that its children are missing, in
//   their order. Write that once, in their base class `Group`.

export interface Assessment {
  score(): number;
  missing(): string[];
}

export class Work implements Assessment {
  constructor(
    readonly name: string,
    readonly mark?: number,
  ) {}

  score(): number {
    return 0; // Your code goes here.
  }

  missing(): string[] {
    return []; // Your code goes here.
  }
}

abstract class Group implements Assessment {
  constructor(readonly children: Assessment[]) {}

  abstract score(): number;

  missing(): string[] {
    return []; // Your code goes here.
  }
}

export class Average extends Group {
  score(): number {
    return 0; // Your code goes here.
  }
}

export class Best extends Group {
  score(): number {
    return 0; // Your code goes here.
  }
}
