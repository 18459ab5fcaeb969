/** Numbers pairs of whole numbers in the order in which they are first seen. A `Map` would need a key for each. */
export class PairIndex {
  size = 0;
  /** Three entries a place: the pair, and one more than its number, which is 0 while the place is free. */
  private places = new Int32Array(3 << 10);
  private mask = (1 << 10) - 1;

  /** A new pair gets `size` as it was. */
  numberOf(first: number, second: number): number {
    const at = this.placeOf(first, second);
    const { places } = this;
    if (places[at + 2] > 0) return places[at + 2] - 1;
    places[at] = first;
    places[at + 1] = second;
    places[at + 2] = ++this.size;
    if (2 * this.size > this.mask) this.grow();
    return this.size - 1;
  }

  private placeOf(first: number, second: number): number {
    const { places, mask } = this;
    const mixed = Math.imul(Math.imul(first, 0x9e3779b1) ^ second, 0x85ebca6b);
    for (let place = (mixed ^ (mixed >>> 15)) & mask; ; place = (place + 1) & mask) {
      const at = 3 * place;
      if (places[at + 2] === 0 || (places[at] === first && places[at + 1] === second)) return at;
    }
  }

  private grow(): void {
    const old = this.places;
    this.places = new Int32Array(4 * old.length);
    this.mask = 4 * this.mask + 3;
    for (let from = 0; from < old.length; from += 3) {
      if (old[from + 2] === 0) continue;
      const at = this.placeOf(old[from], old[from + 1]);
      for (let k = 0; k < 3; k++) this.places[at + k] = old[from + k];
    }
  }
}
