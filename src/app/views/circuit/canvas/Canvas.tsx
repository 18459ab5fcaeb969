import { type ReactElement, type RefObject, useCallback, useEffect, useLayoutEffect, useRef } from 'react';
import type { Drawing } from '../../../../engine/circuit/drawing/drawing';
import { Panel } from '../../../kit/controls/Panel';
import { CircuitLookSwitch, LazySchematic, useCircuitLook } from '../../../kit/schematic/choice';
import { parasiticsOf, useLiveDrawing, useVictimName, wiresNamed } from '../../../state/drawing';
import { useLoadCount, useWorkspace } from '../../../state/workspace';
import { Ruler, Tracks } from './Backdrop';
import { CouplingLabels, CouplingShades } from './Couplings';
import { Links } from './Links';
import { Overlay } from './Overlay';
import { Toolbar } from './Toolbar';
import { WireShape } from './WireShape';
import { listenTo } from './input';
import { layOut } from './layout';
import { routesOf } from './routes';
import { fit, resize, type Target, useCanvas } from './state';
import type { Viewport } from './viewport';
import './canvas.css';

const HINTS: Record<Target['part'] | 'nothing', string> = {
  nothing: 'Drag on a track to draw. Click a wire to make it the victim.',
  run: 'Drag to move it. Click to make it the victim.',
  start: 'Drag to stretch. Hold Alt to turn snapping off.',
  end: 'Drag to stretch. Hold Alt to turn snapping off.',
  receiver: 'Drag to another wire’s driver to add a gate or feed a latch.',
  link: 'Click this connection, then Delete to remove it.',
};

/** The drawing, as wires or as a schematic. One panel holds both, so that the switch keeps the focus. */
export function Canvas(): ReactElement {
  const [look] = useCircuitLook();
  const svg = useRef<SVGSVGElement>(null);
  const asWires = look === 'wires';
  const controls = (
    <>
      {asWires && <Tools svg={svg} />}
      <CircuitLookSwitch />
    </>
  );
  return (
    <Panel
      title="Circuit"
      note={asWires ? <Hint /> : <span className="canvas-hint">Click a net to make it the victim.</span>}
      controls={controls}
    >
      {asWires ? <Wires svg={svg} /> : <LazySchematic />}
    </Panel>
  );
}

interface SvgProps {
  readonly svg: RefObject<SVGSVGElement | null>;
}

function Tools({ svg }: SvgProps): ReactElement {
  const focus = useCallback(() => svg.current?.focus({ preventScroll: true }), [svg]);
  const selected = useWorkspace(({ scenario: { circuit }, selection }) => {
    const wires = circuit.kind === 'drawing' ? wiresNamed(circuit, selection) : [];
    return wires.length === 0 ? 'nothing' : wires.every((wire) => wire.shield) ? 'shields' : 'wires';
  });
  return <Toolbar hasSelection={selected !== 'nothing'} allShields={selected === 'shields'} onUsed={focus} />;
}

/** Every way of editing the drawing by pointer and keyboard. */
function Wires({ svg }: SvgProps): ReactElement {
  const drawing = useLiveDrawing();
  const selection = useWorkspace((state) => state.selection);
  const view = useCanvas((state) => state.view);
  useViewport(svg);
  useEffect(() => (svg.current ? listenTo(svg.current) : undefined), [svg]);
  return (
    <>
      <svg ref={svg} className="canvas" role="application" aria-label="Drawing" tabIndex={0}>
        {drawing && view && <Scene drawing={drawing} view={view} selection={selection} />}
      </svg>
      {drawing?.wires.length === 0 && (
        <p className="canvas-empty">
          <strong>Drag along a track to draw a wire</strong>
          Then draw a second one beside it, and they couple. Or pick one of the examples, or drop a SPEF file here.
        </p>
      )}
    </>
  );
}

function Hint(): ReactElement {
  const hint = useCanvas((state) => HINTS[state.pointingAt ?? 'nothing']);
  return <span className="canvas-hint">{hint}</span>;
}

function useViewport(svg: RefObject<SVGSVGElement | null>): void {
  const loadCount = useLoadCount();
  // Undoing a load brings another drawing back without loading it.
  const title = useWorkspace((state) => state.scenario.title);
  useLayoutEffect(() => {
    useCanvas.setState({ picked: null });
    fit();
  }, [loadCount, title]);
  useLayoutEffect(() => {
    const frame = svg.current?.parentElement;
    if (!frame) return;
    const observer = new ResizeObserver(([{ contentRect }]) => {
      const textScale = parseFloat(getComputedStyle(document.documentElement).fontSize) / 16;
      const { width, height } = contentRect;
      if (width > 0 && height > 0) resize({ width, height, textScale });
    });
    observer.observe(frame);
    return () => observer.disconnect();
  }, [svg]);
}

interface SceneProps {
  readonly drawing: Drawing;
  readonly view: Viewport;
  readonly selection: readonly string[];
}

function Scene({ drawing, view, selection }: SceneProps): ReactElement {
  const victim = useVictimName(drawing);
  const picked = useCanvas((state) => state.picked);
  const parasitics = parasiticsOf(drawing);
  // The word means nothing until two wires couple.
  const coupled = parasitics.pairs.some(({ geometricFf, overrideFf }) => (overrideFf ?? geometricFf) > 0);
  const layouts = layOut(drawing, parasitics.runs, view, coupled ? victim : undefined);
  return (
    <>
      <Tracks view={view} />
      <CouplingShades parasitics={parasitics} view={view} />
      <Links routes={routesOf(drawing, layouts, parasitics.regions, view)} />
      {drawing.wires.map((wire, index) => (
        <WireShape
          key={wire.name}
          wire={wire}
          layout={layouts[index]}
          victim={wire.name === victim}
          selected={selection.includes(wire.name)}
          pickedBranch={picked?.part !== 'link' && picked?.wire === wire.name ? picked.receiver : 0}
        />
      ))}
      <CouplingLabels parasitics={parasitics} view={view} layouts={layouts} />
      <Ruler view={view} />
      <Overlay view={view} />
    </>
  );
}
