import { lazy, memo, Suspense, type ReactElement } from 'react';
import type { Exploration } from '../../../../service/core/exploration';
import { EmptyState, Panel } from '../../../kit/controls/Panel';
import { Button } from '../../../kit/controls/controls';
import { sameWindows, verdictOf } from '../../../kit/plot/iteration-story';
import { useChoice } from '../../../state/choices';
import { usePlayhead } from '../../../state/playhead';
import { useResults } from '../../../state/results';
import { ConvergencePlot } from './ConvergencePlot';
import { Transport } from './Transport';

const Working = lazy(() => import('./Working'));

const TITLE = 'Convergence';

export function ConvergencePanel(): ReactElement {
  const exploration = useResults((results) => results.exploration);
  if (exploration?.nets.length) return <SteadyConvergence exploration={exploration} />;
  return (
    <Panel title={TITLE}>
      <EmptyState>
        Noise moves windows, and windows decide the noise. Draw coupled wires to watch the two settle.
      </EmptyState>
    </Panel>
  );
}

const SteadyConvergence = memo(Convergence, (a, b) => sameWindows(a.exploration, b.exploration));

function Convergence({ exploration }: { readonly exploration: Exploration }): ReactElement {
  const playhead = usePlayhead(exploration.iteration);
  const [look, setLook] = useChoice<'plot' | 'working'>('convergence.as', 'plot', ['plot', 'working']);
  const { tone, headline, detail } = verdictOf(exploration.iteration);
  const verdict = (
    <span className="plot-verdict" data-tone={tone} title={`${headline}: ${detail}`}>
      <strong>{headline}</strong>
      <span className="plot-aside">: {detail}</span>
    </span>
  );
  const controls = (
    <>
      <Transport {...playhead} />
      <Button
        title="Show each pass as sums that can be checked by hand"
        aria-pressed={look === 'working'}
        onClick={() => setLook(look === 'working' ? 'plot' : 'working')}
      >
        Working
      </Button>
    </>
  );
  return (
    <Panel title={TITLE} note={verdict} controls={controls}>
      {look === 'plot' ? (
        <ConvergencePlot exploration={exploration} playhead={playhead} />
      ) : (
        <Suspense>
          <Working frame={playhead.index < playhead.last ? playhead.index : null} />
        </Suspense>
      )}
    </Panel>
  );
}
