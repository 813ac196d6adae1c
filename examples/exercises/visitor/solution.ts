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

  accept<R>(visitor: Visitor<R>): R {
    return visitor.visitWords(this);
  }
}

export class Mention implements Piece {
  constructor(readonly user: string) {}

  accept<R>(visitor: Visitor<R>): R {
    return visitor.visitMention(this);
  }
}

export class Bold implements Piece {
  constructor(readonly children: Piece[]) {}

  accept<R>(visitor: Visitor<R>): R {
    return visitor.visitBold(this);
  }
}

export class Markdown implements Visitor<string> {
  visitWords(words: Words): string {
    return words.text;
  }

  visitMention(mention: Mention): string {
    return `@${mention.user}`;
  }

  visitBold(bold: Bold): string {
    const texts = bold.children.map((child) => child.accept(this));
    return `**${texts.join('')}**`;
  }
}

export class Mentioned implements Visitor<string[]> {
  visitWords(_words: Words): string[] {
    return [];
  }

  visitMention(mention: Mention): string[] {
    return [mention.user];
  }

  visitBold(bold: Bold): string[] {
    return bold.children.flatMap((child) => child.accept(this));
  }
}
