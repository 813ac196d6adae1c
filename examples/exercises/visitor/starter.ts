// A chat message is a tree of pieces: `Words`, a `Mention` of a user, and
// `Bold`, which holds other pieces. Write `accept` in each of the three
// classes, and then two visitors. A visitor must reach a child through its
// `accept`, without asking which class it has.
//
// - `Markdown` gives a piece as text. Words stay as they are, and a mention of
//   ana becomes "@ana". A bold piece is its children, joined with nothing
//   between them, with two asterisks on each side.
// - `Mentioned` gives the names of the users that a piece mentions, at any
//   depth and in order. A user who is mentioned twice is listed twice.

export interface Visitor<R> {
  visitWords(words: Words): R;
  visitMention(mention: Mention): R;
  visitBold(bold: Bold): R;
}

export interface Piece {
  accept<R>(visitor: Visitor<R>): R;
}

export class Words implements Piece {
  constructor(readonly text: string) {}

  accept<R>(_visitor: Visitor<R>): R {
    throw new Error('Words.accept is not written'); // Your code goes here.
  }
}

export class Mention implements Piece {
  constructor(readonly user: string) {}

  accept<R>(_visitor: Visitor<R>): R {
    throw new Error('Mention.accept is not written'); // Your code goes here.
  }
}

export class Bold implements Piece {
  constructor(readonly children: Piece[]) {}

  accept<R>(_visitor: Visitor<R>): R {
    throw new Error('Bold.accept is not written'); // Your code goes here.
  }
}

export class Markdown implements Visitor<string> {
  visitWords(_words: Words): string {
    return ''; // Your code goes here.
  }

  visitMention(_mention: Mention): string {
    return ''; // Your code goes here.
  }

  visitBold(_bold: Bold): string {
    return ''; // Your code goes here.
  }
}

export class Mentioned implements Visitor<string[]> {
  visitWords(_words: Words): string[] {
    return []; // Your code goes here.
  }

  visitMention(_mention: Mention): string[] {
    return []; // Your code goes here.
  }

  visitBold(_bold: Bold): string[] {
    return []; // Your code goes here.
  }
}
