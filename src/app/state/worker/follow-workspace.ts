/**
 * Keeps the main screen's results up with the document. Where the answer takes simulations, a drag gets a quick
 * estimate at each move, and the answer itself whenever the pointer rests.
 */
import { create } from 'zustand';
import { shallow } from 'zustand/shallow';
import { isAnalysedWhole, subjectOf, type Scenario, type View } from '../../../formats/scenario/scenario';
import type { Exploration } from '../../../service/core/exploration';
import { showProblem } from '../messages';
import { lastFullResult, useResults } from '../results';
import { useDragging } from '../unhurried';
import { useLoadCount, useWorkspace } from '../workspace';
import { liveEngine, messageOf } from './client';
import { latestOnly } from './latest-only';
import { withShared } from './share';
import { engineFor, isSimulated } from './simulating';
import { warmUpEngine } from './warm-up';

/** True while the plots have been waiting on a routed design or a benchmark for long enough to say so. */
export const useAnalysing = create<boolean>(() => false);

const NOTICEABLE_MS = 600;
/** After the frame that shows an estimate, a pointer that is still moving is heard from within this. */
const REST_MS = 25;
/** A move that comes this long after the last is a hand settling, which is likely to rest again. */
const SETTLING_MS = 120;

interface Request {
  readonly scenario: Scenario;
  readonly view: View;
  readonly loads: number;
  readonly revision: number;
}

function differsInSkewAlone(a: Request, b: Request): boolean {
  const [first, second] = [a, b].map(({ view }) => ({ ...subjectOf(view), skewPs: null }));
  return a.scenario === b.scenario && shallow(first, second);
}

class Follower {
  private readonly runs = { quick: latestOnly(), full: latestOnly() };
  private newest = 0;
  /** The revision on show. An estimate counts as half a revision earlier, so that it never replaces its answer. */
  private shown = 0;
  /** The scenario of the last request for a full answer. */
  private asked: Scenario | null = null;
  /** The last full answer, which a drag of the marker starts from. */
  private answered: { readonly request: Request; readonly exploration: Exploration } | null = null;
  /** The newest request, while only an estimate has been asked for. */
  private unrefined: Request | null = null;
  /** When the last estimate of this drag was asked for. */
  private movedAt = Infinity;

  request(): void {
    const { scenario, view } = useWorkspace.getState();
    const request = { scenario, view, loads: useLoadCount.getState(), revision: ++this.newest };
    if (!useResults.getState().stale) useResults.setState({ stale: true });
    this.unrefined = null;
    // A drag of the marker leaves the scenario alone, and the engine has kept all but one alignment.
    if (!useDragging.getState() || scenario === this.asked || !isSimulated(scenario, view))
      return this.askInFull(request);
    this.unrefined = request;
    this.runs.quick(() => this.estimate(request));
    const now = performance.now();
    // Where the two share a worker, the next estimate would have to wait.
    if (now - this.movedAt > SETTLING_MS && engineFor(scenario, view) !== liveEngine) this.refine();
    this.movedAt = now;
  }

  /** Outside a drag an estimate is no answer, and whatever waits for one goes on waiting. */
  release(): void {
    this.movedAt = Infinity;
    if (useResults.getState().exploration?.victim?.provisional) useResults.setState({ stale: true });
    this.refine();
  }

  private refine(): void {
    if (this.unrefined) this.askInFull(this.unrefined);
    this.unrefined = null;
  }

  private async estimate(request: Request): Promise<void> {
    // The full answer will meet the same failure, and report it.
    const exploration = await liveEngine.query(request.scenario, 'exploreQuickly', request.view).catch(() => null);
    if (exploration && useDragging.getState()) this.show(request, exploration, request.revision - 0.5);
    // Moves arrive with frames, so a timer alone would take a slow frame for a rest.
    requestAnimationFrame(() => setTimeout(() => request === this.unrefined && this.refine(), REST_MS));
  }

  private askInFull(request: Request): void {
    const { scenario, revision } = request;
    const isEdited = scenario !== this.asked;
    this.asked = scenario;
    this.runs.full(async () => {
      const waiting = isAnalysedWhole(scenario.circuit)
        ? setTimeout(() => useAnalysing.setState(true, true), NOTICEABLE_MS)
        : undefined;
      try {
        if (scenario.circuit.kind === 'design' && (isEdited || !useDragging.getState())) {
          // On few cores, a worker that starts at once would stretch the page's own rendering into a long task.
          await new Promise((resolve) => setTimeout(resolve));
          // The plots also need the greatest fixpoint, so whatever shows the slack after a change goes first.
          await liveEngine.query(scenario, 'worstSlacks');
          // Asking about a scenario that has been left would make the worker forget the current one.
          if (scenario !== useWorkspace.getState().scenario) return;
        }
        this.show(request, await this.answer(request), revision);
      } catch (error) {
        if (revision < this.newest) return;
        showProblem(messageOf(error));
        this.shown = revision;
        const { exploration } = useResults.getState();
        useResults.setState({
          exploration: exploration?.victim?.provisional ? lastFullResult() : exploration,
          stale: false,
        });
      } finally {
        clearTimeout(waiting);
        useAnalysing.setState(false, true);
      }
    });
  }

  private async answer(request: Request): Promise<Exploration> {
    const { scenario, view } = request;
    const engine = engineFor(scenario, view);
    const last = this.answered && differsInSkewAlone(this.answered.request, request) ? this.answered.exploration : null;
    const moved = last && (await engine.query(scenario, 'slide', view));
    if (!last?.victim || !moved) return engine.query(scenario, 'explore', view);
    const curve = last.victim.curve && { ...last.victim.curve, marker: moved.marker };
    return { ...last, victim: { ...last.victim, waveforms: moved.waveforms, curve } };
  }

  /** In a drag an answer one step behind is the best there is. One for another document is of no use. */
  private show(request: Request, answer: Exploration, rank: number): void {
    const { loads, revision } = request;
    if (loads !== useLoadCount.getState()) {
      // An undo across documents counts as a load only after it has changed the scenario.
      if (revision === this.newest) this.request();
    } else if (rank > this.shown) {
      this.shown = rank;
      const exploration = withShared(useResults.getState().exploration ?? answer, answer);
      this.answered = rank === revision ? { request, exploration } : null;
      useResults.setState({ exploration, stale: revision < this.newest });
    }
  }
}

export function followWorkspace(): void {
  const follower = new Follower();
  useWorkspace.subscribe((now, before) => {
    if (now.scenario !== before.scenario || !shallow(subjectOf(now.view), subjectOf(before.view))) follower.request();
  });
  useDragging.subscribe((dragging) => dragging || follower.release());
  warmUpEngine();
  follower.request();
}
