/** 256 kB. */
const SLAB_LENGTH = 2 ** 15;

/** Cuts arrays from larger buffers: thousands of small ones are slow to make, to collect and to send to a thread. */
export class Slabs {
  private slab = new Float64Array(0);
  private used = 0;

  /** Zeros. */
  take(length: number): Float64Array {
    if (length > SLAB_LENGTH / 4) return new Float64Array(length);
    if (this.used + length > this.slab.length) [this.slab, this.used] = [new Float64Array(SLAB_LENGTH), 0];
    return this.slab.subarray(this.used, (this.used += length));
  }
}
