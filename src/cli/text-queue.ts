/** Text is turned into bytes at this length, before its many small pieces cost the garbage collector much. */
const MOST_UNENCODED = 4000;

/** Gathers output, in UTF-8. */
export class TextQueue {
  private text = '';
  private bytes = Buffer.allocUnsafeSlow(0);
  private length = 0;

  add(text: string): void {
    if ((this.text += text).length > MOST_UNENCODED) this.encode();
  }

  /** Empties the queue. The bytes have a buffer to themselves, which can be handed to another thread. */
  take(): Uint8Array<ArrayBuffer> {
    this.encode();
    const taken = new Uint8Array(this.bytes.subarray(0, this.length));
    this.length = 0;
    return taken;
  }

  private encode(): void {
    const room = this.length + 3 * this.text.length;
    if (room > this.bytes.length) {
      const larger = Buffer.allocUnsafeSlow(room + this.length);
      this.bytes.copy(larger, 0, 0, this.length);
      this.bytes = larger;
    }
    this.length += this.bytes.write(this.text, this.length);
    this.text = '';
  }
}
