/** A binary heap of partial paths, the one with the greatest esperance first. */
export class Frontier<Item extends { readonly esperance: number }> {
  private readonly items: Item[] = [];

  get size(): number {
    return this.items.length;
  }

  get greatest(): number {
    return this.items.at(0)?.esperance ?? -Infinity;
  }

  push(item: Item): void {
    const { items } = this;
    let at = items.length;
    for (; at > 0 && items[(at - 1) >> 1].esperance < item.esperance; at = (at - 1) >> 1)
      items[at] = items[(at - 1) >> 1];
    items[at] = item;
  }

  pop(): Item | undefined {
    const { items } = this;
    const [top, last] = [items.at(0), items.pop()];
    if (!last || items.length === 0) return top;
    let at = 0;
    for (let child = 1; child < items.length; at = child, child = 2 * at + 1) {
      if (child + 1 < items.length && items[child + 1].esperance > items[child].esperance) child++;
      if (items[child].esperance <= last.esperance) break;
      items[at] = items[child];
    }
    items[at] = last;
    return top;
  }
}
