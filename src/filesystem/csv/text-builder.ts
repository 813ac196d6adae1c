const FEW = 32;
const BLOCK = 4096;

/**
 * Builds a string from pieces. `+=` is quickest for a few, but keeps a node for each, which for
 * millions takes many times the memory of the text. So the rest are joined in blocks.
 */
export class TextBuilder {
  #text = '';
  #count = 0;
  #block: string[] = [];

  add(piece: string): void {
    if (this.#count++ < FEW) this.#text += piece;
    else if (this.#block.push(piece) === BLOCK) this.#flush();
  }

  /** Gives the text, and starts again. */
  take(): string {
    if (this.#count > FEW) this.#flush();
    const text = this.#text;
    this.#text = '';
    this.#count = 0;
    return text;
  }

  #flush(): void {
    this.#text += this.#block.join('');
    this.#block = [];
  }
}
