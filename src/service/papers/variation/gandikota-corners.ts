import { cross, max } from 'd3';
import { compileDrawing } from '../../../engine/circuit/drawing/compile';
import type { Drawing } from '../../../engine/circuit/drawing/drawing';
import { elmoreDelay, exactDelays, type Stage } from '../../../engine/variation/corners/delays';
import { cheapest, searchCorner } from '../../../engine/variation/corners/search';
import { sectionAt, type Corner } from '../../../engine/variation/corners/space';
import { evenlySpaced } from '../../../engine/waveforms/delay-curve';
import { between, drawn, driver } from '../../../examples/build';
import type { SavedScenario } from '../../../formats/scenario/scenario';
import { findNet } from '../../core/solve';
import type { Card, Measure } from '../card';
import { once } from '../measure';

const RANGES = { width: 0.3, thickness: 0.3, height: 0 };
const STEPS = evenlySpaced(-RANGES.width, RANGES.width, 5);

const VIEW = { effect: 'speedup', tabs: { curve: 'corners' }, choices: { 'corners.height': 0 } } as const;

type Values = readonly [slewPs: number, victimSize: number, aggressorSize: number, lengthUm: number, tracks: number];

/** The paper's Figure 2. */
function pair([slewPs, victimSize, aggressorSize, toUm, tracks]: Values, title = '', description = ''): SavedScenario {
  const wire = (name: string, track: number, size: number, rampPs: number) => ({
    name,
    track,
    toUm,
    driver: { resistanceOhm: 1000, rampPs, size },
  });
  return drawn({
    name: 'corner-pair',
    title,
    description,
    technology: 'ptm65',
    wires: [
      { ...wire('victim', tracks, victimSize, slewPs), input: between(300, 300) },
      { ...wire('aggressor', 0, aggressorSize, 50), input: between(0, 800) },
    ],
    analysis: { driverModel: 'linear' },
    view: VIEW,
  }).saved;
}

/** The least delay with the aggressor switching, and that at the corners which the two short cuts pick. */
function delaysOf({ scenario }: SavedScenario): Record<'swept' | 'elmore' | 'blind', number> {
  const drawing = scenario.circuit as Drawing;
  const circuitAt = (corner: Corner) => compileDrawing(drawing, sectionAt(drawing, corner));
  const [net, other] = ['victim', 'aggressor'].map((name) => findNet(compileDrawing(drawing), name));
  const stage: Stage = { net, sink: 0, edge: 'rise', effect: 'speedup', switching: [other] };
  const grid = cross(STEPS, STEPS, (width, thickness) =>
    exactDelays(circuitAt({ width, thickness, height: 0 }), stage),
  );
  const elmore = exactDelays(
    circuitAt(searchCorner((corner) => elmoreDelay(circuitAt(corner), stage), RANGES)),
    stage,
  ).noisy;
  return {
    swept: Math.min(...grid.map(({ noisy }) => noisy)),
    elmore,
    blind: cheapest(grid, ({ quiet }) => quiet).noisy,
  };
}

/** A stage that its aggressor drags across 50% before its own input gets there has no delay to take a share of. */
const allCircuits = once(() =>
  [10, 200]
    .flatMap((slew) =>
      cross([2, 12], [2, 12]).flatMap((sizes) =>
        cross([50, 200], [1, 2]).map((wire) => delaysOf(pair([slew, ...sizes, ...wire]))),
      ),
    )
    .filter(({ swept }) => swept > 0),
);

function largestError(way: 'elmore' | 'blind'): Measure {
  return (saved) => 100 * (max(allCircuits(saved), (each) => each[way] / each.swept - 1) ?? 0);
}

const failureDelays = once(delaysOf);

export const card: Card = {
  question: 'In which process corner is a wire fastest, once its neighbour switches with it?',
  idea: `With quiet neighbours a short wire is fastest when it is thin and narrow. But a faster aggressor that goes the same way pushes the victim along, and more coupling then means less delay. A hold check in the usual corner is optimistic.

Count each coupling as a Miller capacitor, and Elmore’s delay finds the true corner without a simulator.`,
  formula: String.raw`C_c^{\text{eff}} = C_c \left(1 - \frac{\Delta a}{\Delta v}\right)`,
  experiment: {
    rebuilt: 'kind',
    text: 'The paper’s 32 pairs of 65 nm wires: input slews of 10 and 200 ps, each driver 2× or 12×, lengths of 50 and 200 µm, and two spacings. Width and thickness vary by ±30%. Each way’s corner is scored by its delay with the aggressor switching, against the least. The live example is one of the 32.',
    saved: pair(
      [200, 2, 12, 50, 1],
      'The fastest corner under crosstalk',
      'A 2× victim beside a 12× aggressor. Ignoring the aggressor picks the thinnest wire, and the true fastest corner has the most coupling.',
    ),
    ourValues: [
      'Our 65 nm inverters, as linear drivers, with the default load and dielectric constant.',
      'The aggressor’s input ramp is 50 ps.',
      'The wide spacing is 0.42 µm, the nearest track to the paper’s 0.45.',
      'The sweep has 5 × 5 points. A pair whose least delay is negative is left out.',
    ],
    figures: [
      {
        label: 'Largest error of the corner that ignores aggressors',
        unit: '%',
        paper: 60,
        where: 'Figure 6',
        ours: largestError('blind'),
        differs: {
          why: 'The effect is the paper’s, and larger here: beside the 12× aggressor a 2× victim has little delay left, and the error is a share of that.',
          heldTo: [100, 300],
        },
      },
      {
        label: 'Largest error of the Elmore search',
        unit: '%',
        paper: [0, 3],
        where: 'Figure 7',
        ours: largestError('elmore'),
      },
    ],
  },
  failure: {
    text: 'The Miller factor comes from the two nets’ slopes alone, so a slow aggressor looks like a grounded capacitor. A weakly driven one is nearly floating, and loads the victim far less. The search shuns coupling that costs little, and picks a wire with too much resistance.',
    saved: drawn({
      name: 'weak-neighbour',
      title: 'A weak neighbour misleads the Elmore search',
      description:
        'The aggressor is too weak to hold its wire, so its coupling hardly loads the victim. The Elmore search counts it in full, and picks too narrow a wire.',
      technology: 'ptm45',
      wires: [
        { name: 'victim', track: 1, toUm: 400, driver: driver(500, 30), input: between(300, 300) },
        { name: 'aggressor', track: 0, toUm: 400, driver: driver(20000, 300), input: between(0, 800) },
      ],
      view: VIEW,
    }).saved,
    label: 'Least delay with the aggressor switching',
    unit: 'ps',
    method: { label: 'At the Elmore search’s corner', value: (saved) => failureDelays(saved).elmore },
    reference: { label: 'Sweep of the waveforms', value: (saved) => failureDelays(saved).swept },
    errs: { side: 'high', byAtLeast: 1.5 },
  },
  extensions: [
    'We also search the dielectric’s height, which trades ground capacitance for coupling, and find the slowest corner too.',
    'The search starts from the best vertex, as a Miller factor can make the delay concave.',
    'A routed net has no cross-section, so there the same three ways choose among the design’s SPEFs.',
  ],
  shownIn: 'Corners and `corners`; a drawing’s R and C',
  examples: ['fast-corner', 'inside-corner'],
};
