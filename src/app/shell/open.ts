/** Brings files, links and examples into the workspace. A bad file leaves it as it was. */
import { create } from 'zustand';
import { LINK_PREFIX } from '../../formats/link/prefix';
import type { Opened } from '../../formats/open';
import type { ClockChoice, PartialDesign } from '../../formats/open-design';
import type { Design } from '../../formats/scenario/scenario';
import type { RawFile } from '../../formats/text';
import { showProblem } from '../store/messages';
import { load, loadDocument, useWorkspace } from '../store/workspace';
import { Cancelled, EngineClient, liveEngine, messageOf } from '../worker/client';

/** The files being read, and how far the work on a design has come. */
export const useOpening = create<{ readonly names: readonly string[] | null; readonly stage?: string }>(() => ({
  names: null,
}));

interface Collected {
  /** Null unless a design is waiting for more files. */
  readonly partial: PartialDesign | null;
  readonly files: readonly RawFile[];
  /** Why the last addition was refused. */
  readonly problem: string | null;
}

const NOTHING_COLLECTED: Collected = { partial: null, files: [], problem: null };

export const usePartialDesign = create<Collected>(() => NOTHING_COLLECTED);

export function abandonDesign(): void {
  usePartialDesign.setState(NOTHING_COLLECTED);
}

/** Opens the design that lacks only an SDC. */
export function openWithClock(clock: Design['clock']): void {
  const { files } = usePartialDesign.getState();
  void openWith(
    files.map(({ name }) => name),
    async () => files,
    { clock },
  );
}

/** Reading has a worker of its own, so that it can be cancelled and the page stays live meanwhile. */
const reader = new EngineClient();

export function cancelOpening(): void {
  reader.cancel();
}

export function openFiles(files: readonly File[]): void {
  if (files.length === 0) return;
  const read = async (file: File): Promise<RawFile> => ({
    name: file.name,
    bytes: new Uint8Array(await file.arrayBuffer()),
  });
  // A file that comes again replaces its earlier copy.
  const kept = usePartialDesign.getState().files.filter(({ name }) => !files.some((file) => file.name === name));
  void openWith(
    files.map((file) => file.name),
    async () => [...kept, ...(await Promise.all(files.map(read)))],
  );
}

async function openWith(
  names: readonly string[],
  read: () => Promise<readonly RawFile[]>,
  { fromFile = true, clock = 'ask' }: { readonly fromFile?: boolean; readonly clock?: ClockChoice } = {},
): Promise<boolean> {
  let opened = false;
  const isCurrent = (): boolean => useOpening.getState().names === names;
  reader.cancel();
  useOpening.setState({ names }, true);
  try {
    const files = await read();
    if (!isCurrent()) return false;
    const opening = await reader.open(useWorkspace.getState().scenario, files, clock, (stage) => {
      if (isCurrent()) useOpening.setState({ stage });
    });
    if ('partial' in opening) usePartialDesign.setState({ partial: opening.partial, files, problem: null });
    else show(opening, fromFile);
    opened = 'saved' in opening;
  } catch (error) {
    if (!(error instanceof Cancelled)) refuse(messageOf(error));
  }
  if (!isCurrent()) return opened;
  reader.cancel();
  useOpening.setState({ names: null }, true);
  return opened;
}

function show({ saved: { scenario, view }, notices, amends }: Opened, fromFile: boolean): void {
  abandonDesign();
  if (scenario.circuit.kind === 'design' || scenario.circuit.kind === 'benchmark') liveEngine.takeOver(reader);
  const origin = { scenario, notices, fromFile };
  loadDocument({ scenario, view: amends ? useWorkspace.getState().view : view, origin });
}

/** The dialog that asks for files covers the page's messages. */
function refuse(problem: string): void {
  if (usePartialDesign.getState().partial) usePartialDesign.setState({ problem });
  else showProblem(problem);
}

/** Null if the address names no document. A link comes first, then the files or the example of the command line. */
export function addressOpener(): (() => Promise<boolean>) | null {
  const query = new URLSearchParams(location.search);
  const example = query.get('example');
  const { hash } = location;
  if (hash.startsWith(LINK_PREFIX)) return () => openWith(['the link'], () => linkedFiles(hash), { fromFile: false });
  if (query.get('open') === 'files') return () => openWith(['the files'], fetchServedFiles);
  return example === null ? null : () => openExample(example);
}

async function linkedFiles(fragment: string): Promise<RawFile[]> {
  return [(await import('../../formats/link/link')).readLink(fragment)];
}

async function openExample(name: string): Promise<boolean> {
  useOpening.setState({ names: ['the example'] });
  try {
    load((await import('../../examples/examples')).findExample(name).saved);
    return true;
  } catch (error) {
    showProblem(messageOf(error));
    return false;
  } finally {
    useOpening.setState({ names: null });
  }
}

async function fetchServedFiles(): Promise<RawFile[]> {
  const get = async (path: string): Promise<Response> => {
    const response = await fetch(path);
    if (!response.ok) throw new Error('the server no longer has the files that this address names.');
    return response;
  };
  const names = (await (await get('files')).json()) as string[];
  return Promise.all(
    names.map(async (name, k) => ({ name, bytes: new Uint8Array(await (await get(`files/${k}`)).arrayBuffer()) })),
  );
}
