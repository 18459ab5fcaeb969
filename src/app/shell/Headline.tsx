import type { ReactElement } from 'react';
import { formatPercent, formatTime, formatTimeChange, formatVolts } from '../../formats/display';
import type { View } from '../../formats/scenario/scenario';
import { useResults } from '../store/results';
import { setView } from '../store/workspace';
import { NetName } from '../ui/NetName';

/** The victim's three worst cases. Each is a button that shows its alignment. */
export function Headline(): ReactElement | null {
  const exploration = useResults((state) => state.exploration);
  if (!exploration?.victim) return null;
  const { name, colour, sink, delay, glitch, effect: shown } = exploration.victim;
  const figure = (effect: View['effect'], value: number, text: string, aside: string | null): ReactElement => (
    <button type="button" aria-pressed={effect === shown} onClick={() => setView({ effect, skewPs: null })}>
      <span>{effect}</span>
      <data data-testid={`headline-${effect}`} value={value}>
        {text}
      </data>
      {aside && <span className="aside">{aside}</span>}
    </button>
  );
  const share = (change: number): string | null =>
    delay && Number.isFinite(change) && delay.quiet > 0 ? formatPercent(Math.abs(change) / delay.quiet) : null;
  const basis = delay ? `Delay changes are against a quiet delay of ${formatTime(delay.quiet)}.` : 'It never switches.';
  return (
    <div className="headline" title={`The worst cases at ${sink}, by waveform superposition. ${basis}`}>
      {name !== 'victim' && <span className="victim-label">Victim</span>}
      <NetName name={name} colour={colour} />
      {delay && figure('slowdown', delay.slowdown, formatTimeChange(delay.slowdown), share(delay.slowdown))}
      {delay && figure('speedup', delay.speedup, formatTimeChange(delay.speedup), null)}
      {figure('glitch', glitch, formatVolts(glitch, exploration.supplyVolts), formatPercent(glitch))}
      {exploration.iteration.model.id !== 'waveform' && <span className="victim-label aside">by waveforms</span>}
    </div>
  );
}
