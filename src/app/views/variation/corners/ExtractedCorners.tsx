import type { ReactElement } from 'react';
import { formatCapacitance, formatTime } from '../../../../formats/text/display';
import type { Goal } from '../../../../service/variation/corners/corners';
import type { ExtractedStudy } from '../../../../service/variation/corners/extracted';
import { EmptyState, Panel } from '../../../kit/controls/Panel';
import { Segmented } from '../../../kit/controls/controls';
import { shortName } from '../../../kit/plot';
import { useChoice, useSubject } from '../../../state/choices';
import { useSlowQuery } from '../../../state/worker/useQuery';
import { GOALS } from './finders';

function findingOf({ corners, found, goal }: ExtractedStudy): string {
  const [exact, blind, elmore] = [corners[found.exact], corners[found.blind], corners[found.elmore]];
  const missed = formatTime(Math.abs(blind.noisyPs - exact.noisyPs));
  return [
    `With its aggressors switching it is ${goal === 'best' ? 'fastest' : 'slowest'} in ${exact.name}.`,
    blind === exact ? 'Ignoring them picks the same.' : `Ignoring them picks ${blind.name}, and misses ${missed}.`,
    elmore === exact ? 'The Elmore ranking agrees.' : `The Elmore ranking picks ${elmore.name}.`,
  ].join(' ');
}

/** A routed net in each of the design's SPEFs. */
export function ExtractedCorners(): ReactElement {
  const [goal, setGoal] = useChoice<Goal>('corners.goal', 'best', ['best', 'worst']);
  const { victim, sink, edge } = useSubject();
  const { data, problem, pending } = useSlowQuery('extractedCorners', { victim, sink, edge }, goal);
  if (!data) {
    return (
      <Panel title="Corners">
        <EmptyState>{problem ?? 'Working…'}</EmptyState>
      </Panel>
    );
  }
  return (
    <Panel title="Corners" controls={<Segmented label="Corner" value={goal} options={GOALS} onChange={setGoal} />}>
      <div
        className="extracted-corners"
        aria-busy={pending}
        tabIndex={0}
        role="group"
        aria-label="The net in each SPEF"
      >
        <p role="status">{findingOf(data)}</p>
        <table>
          <thead>
            <tr>
              {['SPEF', 'Wire', 'Ground', 'Coupling', 'Quiet', 'Switching'].map((heading) => (
                <th key={heading} scope="col">
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {data.corners.map(({ name, resistanceOhm, groundFf, couplingFf, quietPs, noisyPs }, k) => (
              <tr key={name}>
                <th scope="row">{name}</th>
                <td>{resistanceOhm.toFixed(0)} Ω</td>
                <td>{formatCapacitance(groundFf)}</td>
                <td>{formatCapacitance(couplingFf)}</td>
                <td>{k === data.found.blind ? <strong>{formatTime(quietPs)}</strong> : formatTime(quietPs)}</td>
                <td>{k === data.found.exact ? <strong>{formatTime(noisyPs)}</strong> : formatTime(noisyPs)}</td>
              </tr>
            ))}
          </tbody>
        </table>
        <p className="corners-section">
          Delay through the gate to {shortName(data.pin, 24)}. Only the wires change. Aggressors switch at their worst
          moment, whatever their windows.
        </p>
      </div>
    </Panel>
  );
}
