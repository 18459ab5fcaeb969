import type { ReactElement } from 'react';
import type { Verdict } from '../plots/convergence/story';
import { useWorkspace } from '../store/workspace';
import { EmptyState, Panel } from '../ui/Panel';
import './fixpoints.css';

export function useVictimName(): string | null {
  return useWorkspace((state) => state.view.victim);
}

export function Waiting({ title, problem }: { readonly title: string; readonly problem: string | null }): ReactElement {
  return (
    <Panel title={title}>
      <EmptyState>{problem ?? 'Working…'}</EmptyState>
    </Panel>
  );
}

export function Finding({ tone, headline, detail }: Verdict): ReactElement {
  return (
    <span className="plot-verdict" data-tone={tone} title={`${headline}: ${detail}`}>
      <strong>{headline}</strong>
      <span className="plot-aside">: {detail}</span>
    </span>
  );
}
