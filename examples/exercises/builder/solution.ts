export interface OutlineBuilder {
  chapter(title: string): this;
  section(title: string): this;
}

export class ContentsBuilder implements OutlineBuilder {
  #lines: string[] = [];
  #chapter = 0;
  #section = 0;

  chapter(title: string): this {
    this.#chapter++;
    this.#section = 0;
    this.#lines.push(`${this.#chapter} ${title}`);
    return this;
  }

  section(title: string): this {
    this.#section++;
    this.#lines.push(`${this.#chapter}.${this.#section} ${title}`);
    return this;
  }

  build(): string[] {
    return [...this.#lines];
  }
}

export function outline(lines: string[], builder: OutlineBuilder): void {
  for (const line of lines) {
    if (line.startsWith('# ')) builder.chapter(line.slice(2));
    else if (line.startsWith('## ')) builder.section(line.slice(3));
  }
}
