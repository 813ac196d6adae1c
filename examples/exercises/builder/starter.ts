// Build the table of contents of a book.
//
// 1. Finish ContentsBuilder. build() returns numbered lines, such as
//    ['1 Soups', '1.1 Leek', '2 Bread']. Sections count from 1 again in each
//    chapter, and a chapter comes first. Steps can be chained, and they carry
//    on from where they were after a build(), without changing the list that
//    it returned.
// 2. Write outline, the director. A line that starts with "# " is a chapter,
//    and one that starts with "## " is a section. The rest of such a line is
//    the title. Other lines are skipped. It must work with any OutlineBuilder.

export interface OutlineBuilder {
  chapter(title: string): this;
  section(title: string): this;
}

export class ContentsBuilder implements OutlineBuilder {
  chapter(_title: string): this {
    return this; // Your code goes here.
  }

  section(_title: string): this {
    return this; // Your code goes here.
  }

  build(): string[] {
    return []; // Your code goes here.
  }
}

export function outline(_lines: string[], _builder: OutlineBuilder): void {
  // Your code goes here.
}
