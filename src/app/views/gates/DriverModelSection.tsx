import { useState, type ReactElement } from 'react';
import { formatTimeChange, formatVolts } from '../../../formats/text/display';
import { AUTO, LINEAR } from '../../../service/core/driver-choice';
import type { Exploration } from '../../../service/core/exploration';
import type { QueryResult } from '../../../service/queries';
import { Fold } from '../../kit/controls/Fold';
import { Select } from '../../kit/controls/controls';
import { useDragging, useUnhurried } from '../../state/unhurried';
import { liveEngine } from '../../state/worker/client';
import { setAnalysis, useWorkspace } from '../../state/workspace';
import { SecondOpinion } from './SecondOpinion';

const PLAIN = [
  { value: AUTO, label: 'Real gates', hint: 'Library cells and sized gates are nonlinear. A drawn resistor stays one' },
  { value: LINEAR, label: 'Linear drivers', hint: 'Each gate is a ramp behind a resistor, so noise adds up' },
];

/** Stands for the full list, which comes with the models' code and is fetched when the user reaches for it. */
const FIRST_MODEL = { id: 'nonlinear', title: 'Nonlinear drivers', idea: '' };

function summaryOf({ victim, supplyVolts }: Exploration): string | null {
  if (!victim?.drivers) return null;
  const { effect, drivers } = victim;
  const value = drivers.linear[effect] ?? 0;
  const linear = effect === 'glitch' ? formatVolts(value, supplyVolts) : formatTimeChange(value);
  const comparison = drivers.fallbacks.includes(effect) ? '' : ` Linear drivers put the ${effect} at ${linear}.`;
  if (drivers.id === AUTO) return `Gates are nonlinear, fitted to their timing tables.${comparison}`;
  return `${drivers.title}, for this victim alone.${comparison} The windows come from real gates, and the shares from linear drivers.`;
}

export function DriverModelSection(): ReactElement {
  const chosen = useWorkspace(({ scenario }) => scenario.analysis.driverModel ?? AUTO);
  const summary = useUnhurried(({ exploration }) => exploration && summaryOf(exploration));
  const notices = useUnhurried(({ exploration }) => exploration?.victim?.drivers?.notices);
  const title = useUnhurried(({ exploration }) => exploration?.victim?.drivers?.title);
  const fitted = useUnhurried(({ scenario, exploration }) =>
    scenario.circuit.kind === 'drawing' && exploration?.victim?.drivers?.id === AUTO
      ? exploration.victim.name
      : undefined,
  );
  const dragging = useDragging();
  const [models, setModels] = useState<QueryResult<'driverModels'> | null>(null);
  const fetchModels = (): void => {
    if (!models) liveEngine.query(useWorkspace.getState().scenario, 'driverModels').then(setModels, () => undefined);
  };
  const options = [
    ...PLAIN,
    ...(models ?? [FIRST_MODEL]).map(({ id, title, idea }) => ({ value: id, label: title, hint: idea })),
  ];
  if (!options.some(({ value }) => value === chosen)) options.push({ value: chosen, label: title ?? chosen, hint: '' });
  return (
    <Fold title="Driver model" value={title ?? 'Linear drivers'} matters={chosen !== AUTO || title !== undefined}>
      <div className="full-width" onPointerEnter={fetchModels} onFocus={fetchModels}>
        <Select
          label="Driver model"
          value={chosen}
          options={options}
          onChange={(id) => setAnalysis({ driverModel: id === AUTO ? undefined : id })}
        />
      </div>
      {summary && <p className="hint">{summary}</p>}
      {notices?.map((notice) => (
        <p key={notice} className="notices" role="status">
          {notice}
        </p>
      ))}
      {fitted !== undefined && !dragging && <SecondOpinion victim={fitted} />}
    </Fold>
  );
}
