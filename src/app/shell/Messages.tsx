import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { SaveWarning } from '../keeping/SaveWarning';
import { showProblem, useProblem } from '../store/messages';
import { Button, IconButton } from '../ui/controls';
import { cancelOpening, useOpening } from './open';

export function Messages(): ReactElement {
  const problem = useProblem((state) => state.problem);
  const opening = useOpening((state) => state.names);
  return (
    <div className="messages">
      {opening && (
        <div className="message" role="status">
          <progress aria-label="Reading" />
          <span>Reading {opening.join(', ')}…</span>
          <Button onClick={cancelOpening}>Cancel</Button>
        </div>
      )}
      {problem && (
        <div className="message problem" role="alert">
          <span>{problem}</span>
          <IconButton label="Dismiss" icon={<X />} onClick={() => showProblem(null)} />
        </div>
      )}
      <SaveWarning />
    </div>
  );
}
