import type { Circuit } from './circuit';
import { InputError } from './problems';

const orders = new WeakMap<Circuit['nets'], Int32Array>();

/** The nets, each after all that feed its gate. Throws on a combinational loop, naming its nets. */
export function topologicalOrder({ nets }: Pick<Circuit, 'nets'>): Int32Array {
  let order = orders.get(nets);
  if (!order) orders.set(nets, (order = sorted(nets)));
  return order.slice();
}

function sorted(nets: Circuit['nets']): Int32Array {
  const order = new Int32Array(nets.length);
  const nextArc = new Int32Array(nets.length);
  const mark = new Uint8Array(nets.length);
  const [ON_PATH, PLACED] = [1, 2];
  const path: number[] = [];
  let placed = 0;
  for (let root = 0; root < nets.length; root++) {
    if (mark[root] !== PLACED) path.push(root);
    while (path.length > 0) {
      const net = path[path.length - 1];
      mark[net] = ON_PATH;
      if (nextArc[net] === nets[net].arcs.length) {
        mark[net] = PLACED;
        order[placed++] = net;
        path.pop();
        continue;
      }
      const { fromNet } = nets[net].arcs[nextArc[net]++];
      if (mark[fromNet] === ON_PATH) {
        const loop = [...path.slice(path.indexOf(fromNet)), fromNet].reverse().map((index) => nets[index].name);
        throw new InputError(`The gates form a combinational loop: ${loop.join(' → ')}.`);
      }
      if (mark[fromNet] !== PLACED) path.push(fromNet);
    }
  }
  return order;
}
