// A club writes its reminders in a small language of templates. The context is
// a `Map` from the names of fields to their values. Write `render` for the four
// kinds of expression. The checks build the trees, so you need no parser.
//
// - `Literal` gives its text as it is.
// - `Field` gives the value of a field. If the context has no field called
//   city, `new Field('city')` throws an `Error` with the message "Unknown
//   field: city" when it is rendered. An empty string is a value like any
//   other.
// - `Sequence` renders its parts in order, and joins them with nothing between.
// - `IfSet` renders `yes` if the context has the field, even an empty one, and
//   otherwise `no`. It must not render the other one.

export type Context = Map<string, string>;

export interface Template {
  render(context: Context): string;
}

export class Literal implements Template {
  constructor(readonly text: string) {}

  render(_context: Context): string {
    return ''; // Your code goes here.
  }
}

export class Field implements Template {
  constructor(readonly name: string) {}

  render(_context: Context): string {
    return ''; // Your code goes here.
  }
}

export class Sequence implements Template {
  constructor(readonly parts: Template[]) {}

  render(_context: Context): string {
    return ''; // Your code goes here.
  }
}

export class IfSet implements Template {
  constructor(
    readonly name: string,
    readonly yes: Template,
    readonly no: Template,
  ) {}

  render(_context: Context): string {
    return ''; // Your code goes here.
  }
}
