import { Download } from 'lucide-react';
import { useMemo, useState, type ReactElement } from 'react';
import { MAX_LINK_CHARACTERS, writeLink } from '../../../formats/link/link';
import { Copyable } from '../../kit/controls/Copyable';
import { Dialog } from '../../kit/controls/Dialog';
import { Button } from '../../kit/controls/controls';
import { downloadScenario } from '../../state/keeping/save';
import { iframeCode, pageAddress } from '../../state/sharing/addresses';
import { messageOf } from '../../state/worker/client';
import { useWorkspace } from '../../state/workspace';
import { PlotChoice } from './Stage';

/** Some mail and chat programs cut a longer link. */
const SAFE_CHARACTERS = 2000;

export default function ShareDialog({ onClose }: { readonly onClose: () => void }): ReactElement {
  const scenario = useWorkspace((state) => state.scenario);
  const view = useWorkspace((state) => state.view);
  const fragment = useMemo(() => writeLink({ scenario, view }), [scenario, view]);
  const [problem, setProblem] = useState<string | null>(null);
  const saveFile = (): void =>
    void downloadScenario({ scenario, view }).catch((error: unknown) => setProblem(messageOf(error)));
  return (
    <Dialog title="Share" onClose={onClose}>
      <div className="share">
        {fragment === null ? (
          <p>
            This scenario is too large for a link, which holds {MAX_LINK_CHARACTERS.toLocaleString('en')} characters, or
            1 MB before compression. Send it as a file.
          </p>
        ) : (
          <>
            <Copyable label="Link" action="Copy link" text={pageAddress(fragment)}>
              <p>
                The link itself holds the circuit and what you are looking at. Nothing is uploaded.
                {fragment.length > SAFE_CHARACTERS &&
                  ' It is long, and some mail programs may cut it: the file is safer.'}
              </p>
            </Copyable>
            <Copyable label="Embed code" action="Copy code" text={iframeCode(fragment, scenario.title)}>
              <p>Paste it into a course page for a live figure. Below the circuit it starts with:</p>
              <PlotChoice />
            </Copyable>
          </>
        )}
        <Button icon={<Download />} onClick={saveFile}>
          Download the file
        </Button>
        {problem && <p role="alert">{problem}</p>}
      </div>
    </Dialog>
  );
}
