import { X } from 'lucide-react';
import { lazy, Suspense, type ReactElement } from 'react';
import { SaveWarning } from '../keeping/SaveWarning';
import { showProblem, useProblem } from '../store/messages';
import { Button, IconButton } from '../ui/controls';
import { useAnalysing } from '../worker/follow-workspace';
import { cancelOpening, useOpening, usePartialDesign } from './open';

const MissingFilesDialog = lazy(() => import('../design/MissingFilesDialog'));

export function Messages(): ReactElement {
  const problem = useProblem((state) => state.problem);
  const { names: opening, stage } = useOpening();
  const partial = usePartialDesign((state) => state.partial);
  const analysing = useAnalysing();
  return (
    <div className="messages">
      {opening && (
        <div className="message" role="status">
          <progress aria-label="Reading" />
          <span>{stage ?? `Reading ${opening.join(', ')}`}…</span>
          <Button onClick={cancelOpening}>Cancel</Button>
        </div>
      )}
      {analysing && !opening && (
        <div className="message" role="status">
          <progress aria-label="Analysing" />
          <span>Analysing the design…</span>
        </div>
      )}
      {problem && (
        <div className="message problem" role="alert">
          <span>{problem}</span>
          <IconButton label="Dismiss" icon={<X />} onClick={() => showProblem(null)} />
        </div>
      )}
      <SaveWarning />
      <Suspense>{partial && !opening && <MissingFilesDialog partial={partial} />}</Suspense>
    </div>
  );
}
