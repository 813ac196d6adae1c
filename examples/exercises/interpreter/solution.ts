export type Context = Map<string, string>;

export interface Template {
  render(context: Context): string;
}

export class Literal implements Template {
  constructor(readonly text: string) {}

  render(_context: Context): string {
    return this.text;
  }
}

export class Field implements Template {
  constructor(readonly name: string) {}

  render(context: Context): string {
    const value = context.get(this.name);
    if (value === undefined) throw new Error(`Unknown field: ${this.name}`);
    return value;
  }
}

export class Sequence implements Template {
  constructor(readonly parts: Template[]) {}

  render(context: Context): string {
    return this.parts.map((part) => part.render(context)).join('');
  }
}

export class IfSet implements Template {
  constructor(
    readonly name: string,
    readonly yes: Template,
    readonly no: Template,
  ) {}

  render(context: Context): string {
    const chosen = context.has(this.name) ? this.yes : this.no;
    return chosen.render(context);
  }
}
