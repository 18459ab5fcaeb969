import type { ReactElement } from 'react';
import { countOf, formatCapacitance } from '../../../formats/text/display';
import type { ClusterLayout } from '../../../service/circuit/cluster-layout';
import { hoverHandlers, useHover } from '../../state/hover';
import { useResults } from '../../state/results';
import { useQuery } from '../../state/worker/useQuery';
import { select, setVictim, setView } from '../../state/workspace';
import { EmptyState, Panel } from '../controls/Panel';
import { netColour } from '../controls/colours';
import { Plot, shortName, textWidth, useFrame } from '../plot';
import { CircuitLookSwitch, LazySchematic, useCircuitLook } from '../schematic/choice';

const TITLE = 'Cluster';

/** The victim along its length, and under it each aggressor with a dot where their capacitors sit. */
export function ClusterPicture(): ReactElement {
  const victim = useResults((state) => state.exploration?.victim?.name ?? null);
  const shown = useResults((state) => state.exploration?.nets);
  const { data } = useQuery('clusterLayout', victim);
  const [look] = useCircuitLook();
  if (!data) {
    return (
      <Panel title={TITLE}>
        <EmptyState>Pick a net to see what it couples to.</EmptyState>
      </Panel>
    );
  }
  // The nets in the plots come first, in the same order.
  const places = new Map(shown?.map(({ name }, place) => [name, place]));
  const placeOf = ({ name }: { readonly name: string }): number => places.get(name) ?? places.size;
  const layout = { ...data, aggressors: data.aggressors.toSorted((a, b) => placeOf(a) - placeOf(b)) };
  const { aggressors, sinks } = layout;
  const note = `${layout.victim}: ${countOf(aggressors.length, 'aggressor')}, ${countOf(sinks.length, 'receiver')}, ${formatCapacitance(layout.groundFf)} to ground`;
  const names = [layout.victim, ...aggressors.map(({ name }) => name)];
  const marginRem = 4.6 + Math.max(...names.map((name) => textWidth(shortName(name, 18), 1)));
  const rows = aggressors.flatMap(({ name, capacitors }) =>
    capacitors.map(({ position, fF }) => [name, 100 * position, fF]),
  );
  if (look === 'schematic') {
    return (
      <Panel title={TITLE} note={note} controls={<CircuitLookSwitch />}>
        <LazySchematic />
      </Panel>
    );
  }
  return (
    <Panel title={TITLE} note={note} controls={<CircuitLookSwitch />}>
      <Plot
        name={TITLE}
        summary={note}
        table={() => ({ columns: ['aggressor', 'position_percent', 'capacitance_ff'], rows })}
        x={{ label: 'Wire delay (%)', values: [-4, 104], fixed: true }}
        y={{ values: [names.length, 0], fixed: true }}
        caption="▶ driver   ▷ receiver   ● coupling capacitor, by area"
        marginLeftRem={marginRem}
        minHeightRem={1.1 * names.length}
        unclipped={<Rows layout={layout} marginRem={marginRem} />}
      >
        {null}
      </Plot>
    </Panel>
  );
}

function Rows({ layout, marginRem }: { readonly layout: ClusterLayout; readonly marginRem: number }): ReactElement {
  const { x, y, rem, width } = useFrame();
  const shown = useResults((state) => state.exploration?.nets);
  const hovered = useHover((state) => state.net);
  const colourOf = (name: string): string => netColour(shown?.find((net) => net.name === name)?.colour ?? -1);
  const largest = Math.max(...layout.aggressors.flatMap(({ capacitors }) => capacitors.map(({ fF }) => fF)));
  const left = (0.75 - marginRem) * rem;
  const arrow = (at: number): string =>
    `M${x(at) - 0.25 * rem},${-0.33 * rem}v${0.66 * rem}l${0.55 * rem},${-0.33 * rem}z`;
  const label = (name: string): ReactElement => (
    <text x={left} dominantBaseline="central" style={{ fill: colourOf(name), fontWeight: 600 }}>
      {shortName(name, 18)}
    </text>
  );
  return (
    <>
      <g transform={`translate(0,${y(0.5)})`} stroke={colourOf(layout.victim)} {...hoverHandlers(layout.victim)}>
        <g stroke="none">{label(layout.victim)}</g>
        <path d={`M${x(0)},0H${x(100)}`} strokeWidth={0.22 * rem} />
        <path d={arrow(-1.5)} fill={colourOf(layout.victim)} />
        <path d={layout.sinks.map(({ position }) => arrow(100 * position)).join('')} fill="var(--surface)" />
      </g>
      {layout.aggressors.map(({ name, couplingFf, capacitors }, row) => {
        const spots = capacitors.map(({ position }) => x(100 * position));
        const choose = (): void => {
          select([name]);
          setView({ aggressor: name, skewPs: null });
        };
        return (
          <g
            key={name}
            transform={`translate(0,${y(row + 1.5)})`}
            cursor="pointer"
            onClick={choose}
            onDoubleClick={() => setVictim(name)}
            {...hoverHandlers(name)}
          >
            <title>{`${name}: click for its curve and driver, double-click to make it the victim`}</title>
            <rect
              x={left - 4}
              y={-0.55 * rem}
              width={width - left}
              height={1.1 * rem}
              fill="var(--accent)"
              opacity={name === hovered ? 0.1 : 0}
            />
            {label(name)}
            <text x={-0.3 * rem} textAnchor="end" dominantBaseline="central">
              {formatCapacitance(couplingFf)}
            </text>
            <path d={`M${Math.min(...spots)},0H${Math.max(...spots)}`} stroke={colourOf(name)} />
            {capacitors.map(({ fF }, k) => (
              <circle
                key={k}
                cx={spots[k]}
                r={rem * (0.1 + 0.38 * Math.sqrt(fF / largest))}
                fill={colourOf(name)}
                opacity={0.8}
              />
            ))}
          </g>
        );
      })}
    </>
  );
}
