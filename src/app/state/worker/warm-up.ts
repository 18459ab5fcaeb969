import { useResults } from '../results';
import { EMBEDDED } from '../sharing/modes';
import { useWorkspace } from '../workspace';
import { liveEngine } from './client';
import { isSimulated } from './simulating';

const WARM_UP_MS = 400;

/**
 * The engine's first twenty answers take twice as long as the rest, until the browser has optimised it. So it
 * rehearses on the first drawing, before a hand can reach a wire, and stops at the first real request.
 */
export function warmUpEngine(): void {
  // A course page may hold many embeds, and most are only looked at.
  if (EMBEDDED) return;
  const rehearsed = new Set<boolean>();
  useResults.subscribe(({ stale }) => {
    const { scenario, view } = useWorkspace.getState();
    // The estimate for a simulated model is other code, fetched on first use.
    const simulated = isSimulated(scenario, view);
    if (stale || rehearsed.has(simulated)) return;
    rehearsed.add(simulated);
    // A failure here has no one to tell, and the next real request will meet it.
    rehearse().catch(() => undefined);
  });
}

async function rehearse(): Promise<void> {
  const { scenario, view } = useWorkspace.getState();
  const { circuit } = scenario;
  if (circuit.kind !== 'drawing') return;
  const end = performance.now() + WARM_UP_MS;
  while (performance.now() < end && useWorkspace.getState().scenario === scenario && !useResults.getState().stale) {
    // A new list of wires misses the engine's caches, as an edit does.
    const edited = { ...scenario, circuit: { ...circuit, wires: [...circuit.wires] } };
    await liveEngine.query(edited, isSimulated(scenario, view) ? 'exploreQuickly' : 'explore', view);
  }
}
