import { FolderOpen } from 'lucide-react';
import { useRef, type ComponentProps, type ReactElement } from 'react';
import { chooseFolder } from '../../state/folders';
import { openFiles } from '../../state/open';
import { FileInput } from './FileInput';
import { Button } from './controls';
import './open-button.css';

export const OPENABLE =
  'a scenario, a SPEF, a gate-level netlist, or a routed design’s Verilog, Liberty, SPEF, SDC, DEF, LEF, SPICE cells and fixes';

/** Opens the files or the folder that the user picks, as if they had been dropped on the page. */
export function OpenButton(props: Omit<ComponentProps<typeof Button>, 'onClick'>): ReactElement {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button {...props} onClick={() => picker.current?.click()} />
      <Button
        className="icon-only folder-button"
        aria-label="Choose a folder"
        title="Open a run folder of OpenROAD-flow-scripts, OpenLane or LibreLane"
        icon={<FolderOpen aria-hidden />}
        onClick={() => chooseFolder((folder) => openFiles([], [folder]))}
      />
      <FileInput ref={picker} onPick={openFiles} />
    </>
  );
}
