/** Takes the next piece of a text. */
export type TextSink = (piece: string) => void;

/** A text that is produced piece by piece, so that a large one never has to be held whole. */
export type StreamedText = (write: TextSink) => void;

export function equalsText(content: StreamedText, text: string): boolean {
  let offset = 0;
  let isSame = true;
  content((piece) => {
    isSame &&= text.startsWith(piece, offset);
    offset += piece.length;
  });
  return isSame && offset === text.length;
}

/** Hands `content` to `write` in pieces that are worth a system call. */
export function writeBuffered(content: StreamedText, write: TextSink): void {
  let buffer = "";
  content((piece) => {
    buffer += piece;
    if (buffer.length < 16_384) return;
    write(buffer);
    buffer = "";
  });
  write(buffer);
}
