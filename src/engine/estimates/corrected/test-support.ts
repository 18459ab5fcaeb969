import { sizedCluster, type SizedCluster } from '../../../testing/sized-clusters';
import { Arrivals } from '../../timing/arrivals';
import { Victim } from '../../timing/victim';

/** A seeded cluster, seen from its wire `v`. */
export function clusterAround(seed: number): SizedCluster {
  const cluster = sizedCluster(seed);
  const { circuit } = cluster.subject.victim;
  const net = circuit.nets.findIndex(({ name }) => name === 'v');
  return { ...cluster, subject: { ...cluster.subject, victim: new Victim(circuit, net, Arrivals.empty(circuit)) } };
}
