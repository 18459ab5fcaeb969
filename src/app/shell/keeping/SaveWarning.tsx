import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button, IconButton } from '../../kit/controls/controls';
import { unsavedDocuments, useSaveFailure } from '../../state/keeping/autosave';
import { showProblem } from '../../state/messages';
import { messageOf } from '../../state/worker/client';

const CAUSES = {
  full: 'this browser’s storage is full. Delete something under File › Recent work, or keep it as a file.',
  blocked: 'this browser’s storage is blocked or out of reach. Keep it as a file.',
};

async function downloadUnsaved(): Promise<void> {
  const { downloadScenario } = await import('../../state/keeping/save');
  for (const unsaved of unsavedDocuments()) await downloadScenario(unsaved);
}

export function SaveWarning(): ReactElement | null {
  const { cause, dismissed } = useSaveFailure();
  if (!cause || dismissed || unsavedDocuments().length === 0) return null;
  return (
    <div className="message problem" role="alert">
      <span>Your work is not being saved: {CAUSES[cause]}</span>
      <Button onClick={() => void downloadUnsaved().catch((error: unknown) => showProblem(messageOf(error)))}>
        Download the file
      </Button>
      <IconButton label="Dismiss" icon={<X />} onClick={() => useSaveFailure.setState({ dismissed: true })} />
    </div>
  );
}
