import { Play, RotateCcw } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { countOf } from '../../../formats/text/display';
import type { Lattice, Route } from '../../../service/fixpoints/lattice';
import { readMoved } from '../../../service/fixpoints/moved-edges';
import { Panel } from '../../kit/controls/Panel';
import { Button } from '../../kit/controls/controls';
import { failureOf, type Verdict } from '../../kit/plot/iteration-story';
import { useChoice } from '../../state/choices';
import { useSlowQuery } from '../../state/worker/useQuery';
import { useWorkspace } from '../../state/workspace';
import { DesignDifferences, GroupPicker } from './DesignGroups';
import { HassePlot } from './HassePlot';
import { NeededByRuns } from './NeededByRuns';
import { StartTimeline } from './StartTimeline';
import { SupportList } from './SupportList';
import { Finding, useVictimName, Waiting } from './parts';

export default function LatticePanel(): ReactElement {
  const { data, problem } = useSlowQuery('lattice', useVictimName());
  return data ? <LatticeView lattice={data} /> : <Waiting title="Lattice" problem={problem} />;
}

function findingOf({ found, fixpoints, partial, monotone, couplings }: Lattice): Verdict {
  const drawn = fixpoints.length < found ? `, ${fixpoints.length} drawn` : '';
  const count = countOf(found, 'fixpoint');
  const warn = (headline: string, detail: string): Verdict => ({ tone: 'warning', headline, detail });
  if (partial === 'cap') return warn(`Partial list of ${count}${drawn}`, 'the search stopped at its cap');
  if (partial === 'continuous') return warn('Two ends of the set', 'this model may have more between; see Cobweb');
  if (partial === 'unsettled') {
    const why = monotone ? 'a run from a bound does not converge' : 'the model is not monotone, so there is no lattice';
    return warn(found > 0 ? `Partial list of ${count}` : 'No fixpoint reached', why);
  }
  if (found === 1) return { tone: 'good', headline: 'One fixpoint', detail: 'both bounds lead to the same windows' };
  if (drawn) return warn(count + drawn, 'an even sample, with the least and the greatest');
  return warn(count, `they differ in ${countOf(couplings.length, 'coupling')}`);
}

function landingOf(route: Route): string {
  if (route.status !== 'converged') return `Your start ${failureOf(route)}.`;
  const where = route.lands < 0 ? 'a fixpoint that is not drawn' : `fixpoint ${route.lands + 1}`;
  return `Your start lands on ${where} after ${route.passes} ${route.passes === 1 ? 'pass' : 'passes'}.`;
}

function LatticeView({ lattice }: { readonly lattice: Lattice }): ReactElement {
  const [number, setNumber] = useChoice<number>('lattice.fixpoint', 1);
  const [movedText, setMovedText] = useChoice<string>('lattice.start', '');
  const [running, setRunning] = useState(false);
  const isDrawing = useWorkspace(({ scenario }) => scenario.circuit.kind === 'drawing');
  const selected = Math.max(0, Math.min(Math.round(number), lattice.fixpoints.length) - 1);
  const moved = readMoved(movedText);
  const hasStart = Object.keys(moved).length > 0;
  const { data } = useSlowQuery('latticeRoute', useVictimName(), selected, moved);
  const route = hasStart ? data : null;
  const finding = findingOf(lattice);
  const select = (index: number): void => {
    setRunning(false);
    setNumber(index + 1);
    setMovedText('');
  };
  const controls = hasStart ? (
    <Button icon={<RotateCcw />} onClick={() => setMovedText('')}>
      Clear start
    </Button>
  ) : lattice.group !== undefined ? (
    <GroupPicker group={lattice.group} />
  ) : (
    isDrawing && (
      <Button
        icon={<Play />}
        title="Which fixpoint do real runs need?"
        aria-pressed={running}
        onClick={() => setRunning(!running)}
      >
        Real runs
      </Button>
    )
  );
  return (
    <Panel title="Lattice" note={<Finding {...finding} />} controls={controls}>
      {lattice.group !== undefined && <DesignDifferences />}
      <div className="lattice">
        <HassePlot
          lattice={lattice}
          summary={`${finding.headline}: ${finding.detail}.`}
          selected={selected}
          own={route}
          onSelect={select}
        />
        <StartTimeline
          lattice={lattice}
          selected={selected}
          moved={moved}
          route={route}
          onMove={(key, ps) => setMovedText(JSON.stringify({ ...moved, [key]: ps }))}
        />
        <div className="fixpoint-words">
          {route ? (
            <span role="status">{landingOf(route)}</span>
          ) : running ? (
            <NeededByRuns drawn={lattice.fixpoints.length} />
          ) : (
            <SupportList lattice={lattice} selected={selected} />
          )}
        </div>
      </div>
    </Panel>
  );
}
