/** A list of numbers that grows at its end, outside the collector's heap. */
export class Column {
  /** Replaced as it grows. Entries past `length` are 0. */
  values: Float64Array<ArrayBuffer>;
  length = 0;

  constructor(room = 1024) {
    this.values = new Float64Array(room);
  }

  /** Adds `count` zeros, and returns where they begin. */
  extend(count: number): number {
    const at = this.length;
    this.length += count;
    if (this.length > this.values.length) {
      const grown = new Float64Array(Math.max(this.length, 2 * at));
      grown.set(this.values);
      this.values = grown;
    }
    return at;
  }

  push(value: number): void {
    const at = this.extend(1);
    this.values[at] = value;
  }

  /** With no room to spare. */
  finish(): Float64Array<ArrayBuffer> {
    return this.length === this.values.length ? this.values : this.values.slice(0, this.length);
  }
}
