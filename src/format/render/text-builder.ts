const PIECES_PER_CHUNK = 256;

/**
 * Builds a long text. With `+=` alone, the engine would keep an object for each token and space until
 * the text is first read. Joining a chunk frees those.
 */
export class TextBuilder {
  private readonly chunks: string[] = [];
  private pieces: string[] = [];

  add(piece: string): void {
    if (this.pieces.push(piece) < PIECES_PER_CHUNK) return;
    this.chunks.push(this.pieces.join(""));
    this.pieces = [];
  }

  text(): string {
    return this.chunks.concat(this.pieces).join("");
  }
}
