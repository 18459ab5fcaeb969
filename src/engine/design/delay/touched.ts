/** What one set of fixes has changed from another. */
import type { LinkedDesign, LinkedInstance, LinkedNet } from '../link/linked';

/** By net: whether it has another wire, or a pin of another cell. */
export function touchedNets(before: LinkedDesign, after: LinkedDesign): Uint8Array {
  const touched = new Uint8Array(after.nets.length);
  after.nets.forEach((each, net) => {
    if (each !== before.nets[net] && !sameNet(each, before.nets.at(net))) touched[net] = 1;
  });
  after.instances.forEach((each, instance) => {
    if (each === before.instances[instance] || sameInstance(each, before.instances.at(instance))) return;
    for (const { net } of each.pins.values()) touched[net] = 1;
  });
  return touched;
}

function sameNet(net: LinkedNet, old: LinkedNet | undefined): boolean {
  const ends = ({ drivers, sinks }: LinkedNet): string => JSON.stringify([drivers, sinks]);
  return net.wire === old?.wire && ends(net) === ends(old);
}

function sameInstance(instance: LinkedInstance, old: LinkedInstance | undefined): boolean {
  return instance.cell === old?.cell && JSON.stringify(instance.pins) === JSON.stringify(old.pins);
}
