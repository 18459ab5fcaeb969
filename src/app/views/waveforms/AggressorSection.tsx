import { useState, type ReactElement } from 'react';
import { formatCapacitance, formatPercent, formatTime } from '../../../formats/text/display';
import type { AggressorDetail } from '../../../service/core/exploration';
import { counts, reasonWords } from '../../../service/waveforms/reasons';
import { NetName } from '../../kit/controls/NetName';
import { netColour } from '../../kit/controls/colours';
import { Button, Row, Section, Select } from '../../kit/controls/controls';
import { receiverWords } from '../../kit/pin-words';
import { hoverHandlers, useHover } from '../../state/hover';
import { useUnhurried } from '../../state/unhurried';
import { select, setView, useWorkspace, setAnalysis } from '../../state/workspace';

const SHORT_LIST = 4;

/** The victim's aggressors by their share of the worst case, each with why it counts or not. */
export function AggressorSection({ inFull = false }: { readonly inFull?: boolean }): ReactElement | null {
  const victim = useUnhurried((state) => state.exploration?.victim);
  const sink = useWorkspace((state) => state.view.sink);
  const reach = useWorkspace((state) => state.scenario.analysis.reach);
  const [showAll, setShowAll] = useState(inFull);
  if (!victim) return null;
  const { aggressors, sinks } = victim;
  const more = aggressors.length > SHORT_LIST && (
    <Button className="quiet" onClick={() => setShowAll(!showAll)}>
      {showAll ? 'Fewer' : `All ${aggressors.length}`}
    </Button>
  );
  return (
    <Section title={`Shares of the ${victim.effect}`} actions={more}>
      {sinks.length > 1 && (
        <Row label="At receiver">
          <Select
            label="Receiver"
            value={sink === victim.sink ? sink : ''}
            options={[
              { value: '', label: sink === victim.sink ? 'The worst' : `Worst: ${receiverWords(victim.sink, sinks)}` },
              ...sinks.map((pin) => ({ value: pin, label: receiverWords(pin, sinks) })),
            ]}
            onChange={(pin) => setView({ sink: pin || null })}
          />
        </Row>
      )}
      {(reach !== undefined || aggressors.some(({ through }) => through !== undefined)) && <ReachRow reach={reach} />}
      {aggressors.length === 0 && <p className="hint">Nothing: no other net couples to {victim.name}.</p>}
      {victim.headline?.byWaveforms === false && victim.effect !== 'glitch' && aggressors.length > 0 && (
        <p className="hint">By waveforms, not by {victim.headline.model}.</p>
      )}
      <ul className="aggressors">
        {(showAll ? aggressors : aggressors.slice(0, SHORT_LIST)).map((aggressor) => (
          <AggressorRow key={aggressor.name} aggressor={aggressor} swept={aggressor.name === victim.curve?.aggressor} />
        ))}
      </ul>
      {victim.skipsFaintNets && aggressors.length > 0 && (
        <p className="hint">Farther nets that each add under 1% are left out. Together they can add a tenth.</p>
      )}
    </Section>
  );
}

function ReachRow({ reach }: { readonly reach: number | undefined }): ReactElement {
  const limits = [...new Set([1, 2, reach ?? 1])].map((count) => ({
    value: String(count),
    label: count === 1 ? 'Direct neighbours only' : `Up to ${count} couplings away`,
  }));
  return (
    <Row label="Count">
      <Select
        label="Aggressors that count"
        value={String(reach ?? '')}
        options={[{ value: '', label: 'All nets that matter' }, ...limits]}
        onChange={(count) => setAnalysis({ reach: count ? Number(count) : undefined })}
      />
    </Row>
  );
}

function AggressorRow({
  aggressor,
  swept,
}: {
  readonly aggressor: AggressorDetail;
  readonly swept: boolean;
}): ReactElement {
  const { name, colour, couplingFf, through, share, switching, reason } = aggressor;
  const lit = useHover((state) => state.net === name);
  const role = !counts(aggressor)
    ? 'Does not count'
    : switching && reason !== 'small'
      ? `${switching.edge === 'rise' ? 'Rises' : 'Falls'} at ${formatTime(switching.time)}`
      : 'Adds next to nothing';
  const choose = (): void => {
    select([name]);
    setView({ aggressor: name, skewPs: null });
  };
  return (
    <li>
      <button type="button" aria-pressed={swept} data-lit={lit} onClick={choose} {...hoverHandlers(name)}>
        <NetName name={name} colour={colour} />
        <span className="hint">{through === undefined ? formatCapacitance(couplingFf) : 'indirect'}</span>
        <span className="share-bar">
          <i style={{ width: `${100 * share}%`, background: netColour(colour) }} />
        </span>
        <b>{formatPercent(share)}</b>
        <span className="hint reason">
          {through !== undefined && `Acts through ${through}. `}
          {role}: {reasonWords(aggressor)}
        </span>
      </button>
    </li>
  );
}
