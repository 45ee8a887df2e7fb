const bits = new DataView(new ArrayBuffer(8));

/** A 64-bit checksum that is the same in every engine. It detects change; it is no defence against forgery. */
export class Hasher {
  private low = 0x811c9dc5;
  private high = 0x2f0b4c47;

  private word(value: number): void {
    this.low = Math.imul(this.low ^ value, 0x01000193);
    this.low ^= this.low >>> 15;
    this.high = Math.imul(this.high ^ value ^ this.low, 0x5bd1e995);
    this.high ^= this.high >>> 13;
  }

  numbers(...values: number[]): this {
    for (const value of values) {
      bits.setFloat64(0, value + 0);
      this.word(bits.getUint32(0));
      this.word(bits.getUint32(4));
    }
    return this;
  }

  text(value: string): this {
    for (let index = 0; index < value.length; index++) this.word(value.charCodeAt(index));
    return this.numbers(value.length);
  }

  /** A few letters and digits, for a checksum that is stored many times. */
  short(length: number): string {
    return (this.high >>> 0).toString(36).padStart(length, '0').slice(-length);
  }

  hex(): string {
    return [this.high, this.low].map((half) => (half >>> 0).toString(16).padStart(8, '0')).join('');
  }
}
