import type { ReactNode } from 'react';
import { useResults } from '../../state/results';

/** Warns that a plot of waveforms is not what the headline and the windows go by. Otherwise it shows its children. */
export function OtherModel({ children }: { readonly children?: ReactNode }): ReactNode {
  const model = useResults(({ exploration }) => {
    const headline = exploration?.victim?.headline;
    return headline && !headline.byWaveforms ? headline.model : null;
  });
  if (model === null) return children;
  return (
    <span
      className="plot-verdict"
      data-tone="warning"
      title={`This plot adds up real waveforms. The headline and the windows follow ${model}, which has none, so their figures differ.`}
    >
      <strong>By waveforms, not {model}</strong>
    </span>
  );
}
