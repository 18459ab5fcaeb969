import { Files, FolderOpen } from 'lucide-react';
import { useEffect, type ReactElement } from 'react';
import { Dialog } from '../../kit/controls/Dialog';
import { Button } from '../../kit/controls/controls';
import { useOpening } from '../../state/open';
import { chooseFiles } from '../FilePicker';
import { chooseRunFolder } from '../file-items';
import { openSampleDesign } from './ways-in';

export default function DesignDialog({ onClose }: { readonly onClose: () => void }): ReactElement {
  // Files that are dropped meanwhile have messages and questions of their own.
  useEffect(() => useOpening.subscribe(onClose), [onClose]);
  const closeAnd = (go: () => void) => (): void => {
    onClose();
    go();
  };
  return (
    <Dialog title="Open a design" onClose={onClose}>
      <dl className="design-files">
        <dt>A routed design</dt>
        <dd>Its Verilog, Liberty and SPEF, with an SDC or a clock period. A DEF adds the layout.</dd>
        <dt>A run folder</dt>
        <dd>From OpenROAD-flow-scripts, OpenLane or LibreLane. The right files are picked from it.</dd>
        <dt>One file</dt>
        <dd>A SPEF alone, a gate-level netlist, or a saved scenario.</dd>
      </dl>
      <div className="design-choices">
        <Button icon={<Files />} onClick={closeAnd(chooseFiles)}>
          Choose files…
        </Button>
        <Button icon={<FolderOpen />} onClick={closeAnd(chooseRunFolder)}>
          Choose a run folder…
        </Button>
        <Button onClick={closeAnd(openSampleDesign)}>Try a sample design</Button>
      </div>
      <p className="hint">You can also drop them on the page, plain or gzipped. They never leave this machine.</p>
    </Dialog>
  );
}
