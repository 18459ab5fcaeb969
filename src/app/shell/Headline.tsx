import type { ReactElement } from 'react';
import type { View } from '../../formats/scenario/scenario';
import { formatPercent, formatTime, formatTimeChange, formatVolts } from '../../formats/text/display';
import { AUTO } from '../../service/core/driver-choice';
import type { Exploration, ShownVictim } from '../../service/core/exploration';
import { LiveFigure } from '../kit/controls/LiveFigure';
import { NetName } from '../kit/controls/NetName';
import { pinWords } from '../kit/pin-words';
import { useCornerName } from '../state/corners';
import { START_NAMES } from '../state/playhead';
import { usePinned, useResults } from '../state/results';
import { setView } from '../state/workspace';
import './headline.css';

type Effect = View['effect'];

/** In ps or volts, without its sign. */
function sizeOf({ victim, supplyVolts }: Exploration, effect: Effect): number | undefined {
  if (effect === 'glitch') return victim ? victim.glitch * supplyVolts : undefined;
  return victim?.headline ? Math.abs(victim.headline[effect]) : undefined;
}

/** In words, because a sign is ambiguous on a speedup, which is itself negative. */
function changeOf(now: Exploration, pinned: Exploration, effect: Effect): string | null {
  const [after, before] = [sizeOf(now, effect), sizeOf(pinned, effect)];
  if (after === undefined || before === undefined) return null;
  const format = (size: number): string => (effect === 'glitch' ? formatVolts(size, 1) : formatTime(size));
  const distance = after === before ? 0 : Math.abs(after - before);
  if (distance === Infinity) return `was ${format(before)}`;
  return format(distance) === format(0) ? 'same' : `${format(distance)} ${after > before ? 'more' : 'less'}`;
}

/** The victim's three worst cases, by the chosen window model. Each is a button that shows its alignment. */
export function Headline(): ReactElement | null {
  const exploration = useResults((state) => state.exploration);
  const pinned = usePinned((state) => state?.exploration);
  const corner = useCornerName();
  if (!exploration?.victim) return null;
  const { victim, iteration, supplyVolts } = exploration;
  const { name, colour, sink, headline, glitch, effect: shown, drivers } = victim;
  const comparable = pinned?.victim?.name === name;
  const { provisional } = victim;
  const ownDelays = headline !== null && !headline.byWaveforms;
  // Only waveforms give a glitch, whatever the window model.
  const sourceOf = (effect: Effect): string | null => {
    if (ownDelays) return effect === 'glitch' ? 'by waveforms' : null;
    return drivers?.fallbacks.includes(effect) ? 'linear' : null;
  };
  const figure = (effect: Effect, value: number, text: string, aside: string | null): ReactElement => (
    <button type="button" aria-pressed={effect === shown} onClick={() => setView({ effect, skewPs: null })}>
      <span>
        {effect}
        {sourceOf(effect) && <small> {sourceOf(effect)}</small>}
      </span>
      <span className="headline-figure">
        <data data-testid={`headline-${effect}`} value={value}>
          <LiveFigure>{text}</LiveFigure>
        </data>
        {comparable && <small data-testid={`change-${effect}`}>{changeOf(exploration, pinned, effect)}</small>}
      </span>
      {aside && (
        <span className="aside">
          <LiveFigure>{aside}</LiveFigure>
        </span>
      )}
    </button>
  );
  const share = (change: number): string | null =>
    headline && Number.isFinite(change) && headline.quiet > 0 ? formatPercent(Math.abs(change) / headline.quiet) : null;
  const relation = !comparable
    ? 'not the pinned net'
    : pinned.victim?.sink === sink
      ? 'vs pinned'
      : 'vs pinned receiver';
  const context = [
    iteration.model.id !== 'waveform' && headline?.model,
    provisional ? 'provisional' : !ownDelays && (drivers?.id === AUTO ? 'real gates' : drivers?.id),
    iteration[iteration.start].status !== 'converged' ? 'not settled' : iteration.gap && START_NAMES[iteration.start],
    corner && `in ${corner}`,
    pinned && relation,
  ].filter(Boolean);
  return (
    <div
      className="headline"
      data-provisional={provisional}
      data-compared={comparable || undefined}
      data-crowded={iteration.model.id !== 'waveform' || corner !== undefined || undefined}
      title={explanationOf(victim, pinned)}
    >
      <div className="headline-row">
        <span className="headline-victim">
          <span>
            {name !== 'victim' && <span className="victim-label">Victim</span>}
            <NetName name={name} colour={colour} />
          </span>
          {context.length > 0 && <small data-testid="headline-model">{context.join(', ')}</small>}
        </span>
        {headline &&
          figure('slowdown', headline.slowdown, formatTimeChange(headline.slowdown), share(headline.slowdown))}
        {headline && figure('speedup', headline.speedup, formatTimeChange(headline.speedup), null)}
        {figure('glitch', glitch, formatVolts(glitch, supplyVolts), formatPercent(glitch))}
      </div>
    </div>
  );
}

function explanationOf({ headline, sink, drivers }: ShownVictim, pinned?: Exploration): string {
  const method = drivers ? `the driver model “${drivers.title}”` : 'waveform superposition';
  const source =
    headline && !headline.byWaveforms
      ? `The worst delay changes at ${pinWords(headline.sink)}, by ${headline.model}. That model has no glitch, which comes from ${method}.`
      : `The worst cases at ${pinWords(sink)}, by ${method}.`;
  const basis = headline
    ? `Delay changes are against a quiet delay of ${formatTime(headline.quiet)}.`
    : 'It never switches.';
  return `${source} ${basis}${pinned?.victim ? ` The pinned result is at ${pinWords(pinned.victim.sink)}.` : ''}`;
}
