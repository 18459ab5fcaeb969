import type { ReactElement } from 'react';
import { formatTime } from '../../../../formats/text/display';
import type { WitnessReport } from '../../../../service/logic/true-noise/bounds';
import type { TrueNoise } from '../../../../service/logic/true-noise/true-noise';
import { victimAside } from '../../../../service/logic/true-noise/victim-aside';
import { NetName } from '../../../kit/controls/NetName';
import { hoverHandlers } from '../../../state/hover';

/** The pair of input vectors, with the inputs that switch first. */
export function Vectors({
  found,
  witness,
}: {
  readonly found: TrueNoise;
  readonly witness: WitnessReport;
}): ReactElement {
  const colours = new Map(found.colours);
  const inputs = witness.inputs.toSorted((a, b) => b.timesPs.length - a.timesPs.length);
  const aside = victimAside(witness);
  return (
    <ul className="logic-vectors" aria-label="Input vectors, before and after" tabIndex={0}>
      {aside && <li>{aside}</li>}
      <li>Vectors:</li>
      {inputs.map(({ net, before, after, timesPs }) => (
        <li
          key={net}
          data-switches={timesPs.length > 0}
          title={found.stepPs === null ? undefined : timesPs.map(formatTime).join(', ')}
          {...hoverHandlers(net)}
        >
          <NetName name={net} colour={colours.get(net) ?? -1} /> {before}→{after}
        </li>
      ))}
    </ul>
  );
}
