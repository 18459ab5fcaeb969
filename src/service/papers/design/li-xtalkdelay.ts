import { sum } from 'd3';
import type { PathStage, TimingPath } from '../../../engine/design/slack/paths';
import { withSkew, worstArrival } from '../../../engine/waveforms/alignment';
import { victimModel } from '../../../engine/waveforms/victim-model';
import { Victim } from '../../../engine/windows/victim';
import { between, drawn, driver } from '../../../examples/build';
import { routedDesign } from '../../../examples/design/routed-design';
import type { SavedScenario, Scenario } from '../../../formats/scenario/scenario';
import { compiled } from '../../core/compiled';
import { findNet, solveVictim } from '../../core/solve';
import { analysedDesign } from '../../design/analysed';
import { graphPaths, pathBased } from '../../design/paths/path-based';
import { timingPathPlan } from '../../gates/spice/path-plans';
import type { Card } from '../card';
import { simulatedWindow } from '../simulated';

const worstPath = ({ scenario }: SavedScenario): TimingPath => graphPaths(scenario, 'setup', 1)[0];

/** The stage's slowdown as seen at its driver's own pin, and at its sink. */
function slowdowns(scenario: Scenario, { net, sink, edge }: PathStage): [number, number] {
  const { circuit, design, outcome } = analysedDesign(scenario);
  const own = circuit.nets[net];
  const pin = { pin: '', node: 0, load: 0, delay: design.nets[net].pinDelay };
  const probed = { ...circuit, nets: circuit.nets.with(net, { ...own, sinks: [...own.sinks, pin] }) };
  const victim = new Victim(probed, net, outcome.arrivals);
  return [victim.harm(own.sinks.length, edge, 'slowdown'), victim.harm(sink, edge, 'slowdown')];
}

/** The paper's step 5: an aggressor arrives together with the victim if its window holds that time, and else stays still. */
function arrivalByPaper({ scenario }: SavedScenario): number {
  const { circuit } = compiled(scenario);
  const victim = solveVictim(circuit, scenario.analysis, findNet(circuit, 'victim'));
  const problem = victim.problem(0, 'rise', 'slowdown');
  const quiet = problem.launch + problem.response.quietDelay;
  const threats = victim.model.aggressors.flatMap(({ net }, k) => {
    const launch = quiet - victimModel(circuit, net).response(0, 'fall', 'slowdown').quietDelay;
    const { early, late } = victim.aggressorLaunches[k].fall;
    return early <= launch && launch <= late ? withSkew(problem, k, launch - problem.launch).threats[k] : [];
  });
  return worstArrival({ ...problem, threats });
}

const { scenario, view } = routedDesign.saved;

export const card: Card = {
  question: 'What does crosstalk add to one critical path, if each stage is simulated at that path’s own time?',
  idea: `Timing net by net gives every path a net’s worst case. Instead, follow one path: it reaches each net at its own time, and meets only the aggressors that can switch then.

Each stage runs in SPICE with its transistors and its whole RC network. Only the side inputs that let the edge through are tried, and the slowest counts.`,
  formula: String.raw`\text{patterns} = f_{x=0} \cdot \overline{f_{x=1}} \quad\text{for an inverting gate}`,
  experiment: {
    rebuilt: 'kind',
    text: 'The paper times the critical paths of two industrial chips again, with and without crosstalk. Those are not public. We take the worst path of the routed adder. The figures here come from the library and the waveforms; the SPICE button in Paths, or `paths --spice`, runs it in ngspice.',
    saved: {
      scenario: {
        ...scenario,
        title: 'One path, timed by itself',
        description:
          'Paths shows the worst path as the graph timed it, and again with its own slews and arrivals. Press SPICE to run it stage by stage.',
      },
      view: { ...view, tabs: { circuit: 'paths' } },
    },
    ourValues: ['The design, its library and its layout.'],
    figures: [
      {
        label: 'Crosstalk, as a share of the path’s quiet delay',
        unit: '%',
        paper: [0.6, 9.2],
        where: 'Table 2',
        differs: {
          why: 'Our adder is built to suffer: its path starts on a long bus between strong neighbours. Half of the paper’s critical nets had no aggressor.',
          heldTo: [15, 40],
        },
        ours: (saved: SavedScenario): number => {
          const path = worstPath(saved);
          const { arrivalPs, deltaPs } = pathBased(saved.scenario, path).pathBased;
          return (100 * deltaPs) / (arrivalPs - deltaPs - path.launch.time);
        },
      },
      {
        label: 'Part of it that arises in gates, not wires',
        unit: '%',
        paper: [59.2, 100],
        where: 'Table 2',
        ours: (saved: SavedScenario): number => {
          const stages = worstPath(saved).stages.map((stage) => slowdowns(saved.scenario, stage));
          return (100 * sum(stages, ([atPin]) => atPin)) / sum(stages, ([, atSink]) => atSink);
        },
      },
      {
        label: 'Simulations saved by choosing side inputs',
        unit: '%',
        paper: 32,
        where: '§4.4',
        differs: {
          why: 'It depends on the cells. Most of this path is two-input NANDs, where one pattern of two lets the edge through.',
          heldTo: [35, 50],
        },
        ours: (saved: SavedScenario): number => {
          const { stages } = timingPathPlan(saved.scenario, worstPath(saved));
          const [run, all] = [
            sum(stages, ({ gate }) => gate?.patterns.length ?? 1),
            sum(stages, ({ gate }) => 2 ** (gate?.patterns[0].size ?? 0)),
          ];
          return 100 * (1 - run / all);
        },
      },
    ],
  },
  failure: {
    text: 'The paper lets an aggressor switch only if its window holds the victim’s own arrival. Here the aggressor’s window closes a little before that, so it is held still. Its pulse is still on the victim when the edge crosses, and real runs arrive much later.',
    saved: drawn({
      name: 'just-before',
      title: 'An aggressor that finishes just before',
      description:
        'The aggressor’s window ends before the victim arrives, so the paper would hold it still. Its pulse slows the victim all the same.',
      wires: [
        { name: 'victim', track: 1, driver: driver(3000, 60), input: between(200, 200, 'rise'), loadFf: 15 },
        { name: 'aggressor', track: 0, driver: driver(500, 40), input: between(100, 240) },
      ],
    }).saved,
    label: 'Latest arrival of the victim',
    unit: 'ps',
    method: { label: 'The paper’s alignment', value: arrivalByPaper },
    reference: { label: 'Simulated runs', value: async (saved) => (await simulatedWindow(saved, 'victim')).late },
    errs: { side: 'low', byAtLeast: 20 },
  },
  extensions: [
    'We search for each aggressor’s worst time within its window, so Paths and `paths` do not share the failure above.',
    'Aggressors’ windows include their own crosstalk, and whole waveforms pass from stage to stage.',
    'A path is first timed again from the library’s tables, which needs no simulator.',
  ],
  shownIn: 'Paths, and its SPICE button; `paths`',
  examples: ['routed-design'],
};
