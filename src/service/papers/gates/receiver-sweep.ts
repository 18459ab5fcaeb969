/** The experiment of both papers on equivalent waveforms: one aggressor is swept past the victim's edge. */
import type { Edge } from '../../../engine/circuit/windows';
import { nonlinear } from '../../../engine/gates/nonlinear/model';
import type { EquivalentMethod, NoisyEdge } from '../../../engine/gates/receiver/equivalent';
import { noisyEdge, outcomeInputs } from '../../../engine/gates/receiver/noisy-edge';
import { receiverOutput } from '../../../engine/gates/receiver/output';
import type { SavedScenario, View } from '../../../formats/scenario/scenario';
import { receiverView } from '../../gates/receiver/receiver-view';
import type { Failure } from '../card';
import { given, subjectOf } from '../gate-pair';
import { once } from '../measure';

export function sweptEdges(saved: SavedScenario, edge: Edge, skews: readonly number[]): NoisyEdge[] {
  const subject = subjectOf(saved, { edge });
  const at = given(nonlinear.atSkew(subject, 'slowdown', 'quiet'));
  return skews.map((skew) => noisyEdge(subject, outcomeInputs(at(skew))));
}

/** Of the receiver's output, in ps. A positive one is late. */
export function outputError(method: EquivalentMethod, edge: NoisyEdge): number {
  return given(method.fit(edge)).outputTime - given(receiverOutput(edge.receiver, edge.noisy, edge.edge)).outputTime;
}

/** The Receiver view of one method, at one skew. */
export function receiving({ id }: EquivalentMethod, skewPs: number): Partial<View> {
  return { edge: 'rise', skewPs, tabs: { waveforms: 'receiver' }, choices: { 'receiver.method': id } };
}

const shown = once(({ scenario, view }) => given(receiverView(scenario, view)));

/** What that view shows, as a failure's two readings. */
export function outputReadings(method: EquivalentMethod): Pick<Failure, 'label' | 'unit' | 'method' | 'reference'> {
  return {
    label: 'The receiver’s output, from the victim’s launch',
    unit: 'ps',
    method: { label: method.title, value: (saved) => given(method.fit(shown(saved))).outputTime - shown(saved).launch },
    reference: {
      label: 'Nonlinear receiver',
      value: (saved) => shown(saved).reference.outputTime - shown(saved).launch,
    },
  };
}
