import { lazy, memo } from 'react';
import { type Tab, canIterateOften } from '../../kit/tab';
import { ConvergencePanel } from './convergence/ConvergencePanel';

const hasCoupledPair: Tab['offered'] = (scenario, exploration) =>
  canIterateOften(scenario) && (exploration?.pairs.length ?? 0) > 0;

/** These take a routed design one group of nets at a time. */
const hasGroups: Tab['offered'] = (scenario, exploration) =>
  !canIterateOften(scenario) || hasCoupledPair(scenario, exploration);

export const FIXPOINT_TABS: readonly Tab[] = [
  {
    panel: 'convergence',
    id: 'convergence',
    title: 'Convergence',
    question: 'How do the windows settle, pass by pass?',
    words: 'iteration fixpoint',
    View: memo(ConvergencePanel),
  },
  {
    panel: 'convergence',
    id: 'lattice',
    title: 'Lattice',
    question: 'Which answers are self-consistent?',
    words: 'fixpoints Hasse',
    needs: ['coupled nets', 'lattice'],
    View: lazy(() => import('./LatticePanel')),
    offered: hasGroups,
  },
  {
    panel: 'convergence',
    id: 'cobweb',
    title: 'Cobweb',
    question: 'Why does the iteration settle, or swing?',
    needs: ['coupled nets', 'two-waveform-answers'],
    View: lazy(() => import('./CobwebPanel')),
    offered: hasGroups,
  },
  {
    panel: 'convergence',
    id: 'schedules',
    title: 'Schedules',
    question: 'Which order of updates does the least work?',
    needs: ['drawn wires that couple', 'schedules'],
    View: lazy(() => import('./SchedulesPanel')),
    offered: hasCoupledPair,
  },
  {
    panel: 'windows',
    id: 'sweep',
    title: 'Sweep',
    question: 'Where does the answer jump as one value changes?',
    words: 'hysteresis bifurcation',
    needs: ['drawn wires that couple', 'hysteresis'],
    View: lazy(() => import('./SweepPanel')),
    offered: hasCoupledPair,
  },
];
