/** Brings files, links and examples into the workspace. A bad file leaves it as it was. */
import { create } from 'zustand';
import type { Notice } from '../../engine/circuit/problems';
import { LINK_PREFIX } from '../../formats/link/prefix';
import type { Progress } from '../../formats/opening/compiled-design';
import type { CornerOffer } from '../../formats/opening/corner-offer';
import type { OpenChoices } from '../../formats/opening/open';
import type { PartialDesign } from '../../formats/opening/open-design';
import { isAnalysedWhole, type Scenario, type SourceFile } from '../../formats/scenario/scenario';
import type { RawFile } from '../../formats/text/decode';
import { bytesOf, LARGE_BYTES, type OfferedFile } from '../../formats/text/offered';
import type { NetPage } from '../../service/design/net-table';
import type { Analysed } from '../../service/opening';
import type { Folder } from './folders';
import { showProblem } from './messages';
import { unknownTabNotices } from './unknown-tabs';
import { Cancelled, EngineClient, liveEngine, messageOf } from './worker/client';
import { load, loadDocument, useWorkspace } from './workspace';

/** The files being read, and how far the work on a design has come. */
export const useOpening = create<{ readonly names: readonly string[] | null; readonly stage?: string }>(() => ({
  names: null,
}));

/** The top of the table of nets, for each design as it was opened. */
export const FIRST_NETS = new WeakMap<Scenario, NetPage>();

interface Collected {
  /** Null unless a design is waiting for more files. */
  readonly partial: PartialDesign | null;
  /** Null unless the files could be corners, and the user is being asked. */
  readonly offer: CornerOffer | null;
  readonly files: readonly OfferedFile[];
  /** What was picked from folders, and what was left. */
  readonly picks: readonly Notice[];
  /** The answers so far. */
  readonly choices: OpenChoices;
  /** Why the last addition was refused. */
  readonly problem: string | null;
}

const NOTHING_COLLECTED: Collected = { partial: null, offer: null, files: [], picks: [], choices: {}, problem: null };

export const usePartialDesign = create<Collected>(() => NOTHING_COLLECTED);

/** The lessons stand above this layer, and say here how their files are opened. */
export const useTeachingOpener = create<{ open(files: readonly RawFile[]): Promise<boolean> }>(() => ({
  open: () => Promise.resolve(false),
}));

export function abandonDesign(): void {
  usePartialDesign.setState(NOTHING_COLLECTED);
}

/** Opens the waiting files, now that a question about them is answered. */
export function openChosen(answer: OpenChoices): void {
  const { files, picks, choices: earlier } = usePartialDesign.getState();
  const choices = { ...earlier, ...answer };
  usePartialDesign.setState({ choices });
  void openWith(
    files.map(({ name }) => name),
    async () => ({ files, picks }),
    { choices },
  );
}

/** Reading has a worker of its own, so that it can be cancelled and the page stays live meanwhile. */
const reader = new EngineClient();

export function cancelOpening(): void {
  reader.cancel();
}

export function openFiles(loose: readonly File[], folders: readonly Folder[] = []): void {
  if (loose.length + folders.length === 0) return;
  const waiting = usePartialDesign.getState();
  const read = async (blob: File): Promise<OfferedFile> =>
    blob.size > LARGE_BYTES ? { name: blob.name, blob } : bytesOf({ name: blob.name, blob });
  void openWith(
    [...folders, ...loose].map(({ name }) => name),
    async () => {
      const picked = await Promise.all(folders.map((folder) => folder.pick()));
      const files = [...picked.flatMap((each) => each.files), ...loose];
      // A file that comes again replaces its earlier copy.
      const kept = waiting.files.filter(({ name }) => !files.some((file) => file.name === name));
      return {
        files: [...kept, ...(await Promise.all(files.map(read)))],
        picks: [...waiting.picks, ...picked.flatMap(({ notices }) => notices)],
      };
    },
    { choices: { apart: waiting.partial !== null } },
  );
}

/** Shows the stages of `work` with a Cancel button. Whatever was being opened is cancelled. */
async function inReader(
  names: readonly string[],
  work: (progress: Progress, isCurrent: () => boolean) => Promise<boolean>,
): Promise<boolean> {
  const isCurrent = (): boolean => useOpening.getState().names === names;
  const progress: Progress = (stage) => {
    if (isCurrent()) useOpening.setState({ stage });
  };
  reader.cancel();
  useOpening.setState({ names }, true);
  const opened = await work(progress, isCurrent).catch((error: unknown) => {
    if (!(error instanceof Cancelled)) refuse(messageOf(error));
    return false;
  });
  if (!isCurrent()) return opened;
  reader.cancel();
  useOpening.setState({ names: null }, true);
  return opened;
}

function openWith(
  names: readonly string[],
  read: () => Promise<Pick<Collected, 'files' | 'picks'>>,
  { fromFile = true, choices = {} }: { readonly fromFile?: boolean; readonly choices?: OpenChoices } = {},
): Promise<boolean> {
  return inReader(names, async (progress, isCurrent) => {
    const { files, picks } = await read();
    if (!isCurrent()) return false;
    const opening = await reader.open(useWorkspace.getState().scenario, files, choices, progress);
    if ('teaching' in opening) return useTeachingOpener.getState().open(await Promise.all(files.map(bytesOf)));
    if ('saved' in opening) show({ ...opening, notices: [...picks, ...opening.notices] }, fromFile);
    else usePartialDesign.setState({ ...NOTHING_COLLECTED, ...opening, files, picks, choices });
    return 'saved' in opening;
  });
}

function show({ saved: { scenario, view }, notices, amends, firstNets }: Analysed, fromFile: boolean): void {
  if (firstNets) FIRST_NETS.set(scenario, firstNets);
  abandonDesign();
  if (isAnalysedWhole(scenario.circuit)) liveEngine.takeOver(reader);
  const origin = { scenario, notices: [...notices, ...unknownTabNotices(view)], fromFile };
  const open = useWorkspace.getState();
  const defOf = ({ circuit }: Scenario): string | undefined =>
    circuit.kind === 'design' ? circuit.def?.text : undefined;
  const tabs = { ...open.view.tabs, ...(defOf(scenario) !== defOf(open.scenario) && { circuit: 'layout' }) };
  loadDocument({ scenario, view: amends ? { ...open.view, tabs } : view, origin });
}

/**
 * Calls `bringBack` to show a stored or an earlier scenario. A design or a benchmark is analysed first, as if its
 * files were being opened. False if the user cancels that.
 */
export async function reopen(scenario: Scenario, bringBack: () => void): Promise<boolean> {
  if (!needsReading(scenario.circuit)) {
    bringBack();
    return true;
  }
  return inReader([scenario.title], async (progress) => {
    await reader.analyseAhead(scenario, progress).catch((error: unknown) => {
      // The user's work comes back even with a fault, which the first query reports.
      if (error instanceof Cancelled) throw error;
    });
    liveEngine.takeOver(reader);
    bringBack();
    return true;
  });
}

/** The live worker has parsed only the files of the open document. */
function needsReading(circuit: Scenario['circuit']): boolean {
  const mainFile = (each: Scenario['circuit']): SourceFile | null =>
    each.kind === 'design' ? each.spef : each.kind === 'benchmark' ? each.netlist : null;
  return isAnalysedWhole(circuit) && mainFile(circuit) !== mainFile(useWorkspace.getState().scenario.circuit);
}

/** A dialog about the files covers the page's messages. */
function refuse(problem: string): void {
  const { partial, offer } = usePartialDesign.getState();
  if (partial ?? offer) usePartialDesign.setState({ problem });
  else showProblem(problem);
}

/** Null if the address names no document. A link comes first, then the files or the example of the command line. */
export function addressOpener(): (() => Promise<boolean>) | null {
  const query = new URLSearchParams(location.search);
  const example = query.get('example');
  const { hash } = location;
  if (hash.startsWith(LINK_PREFIX))
    return () => openWith(['the link'], () => unpicked(linkedFiles(hash)), { fromFile: false });
  if (query.get('open') === 'files') return () => openWith(['the files'], () => unpicked(fetchServedFiles()));
  return example === null ? null : () => openExample(example);
}

async function unpicked(files: Promise<RawFile[]>): Promise<Pick<Collected, 'files' | 'picks'>> {
  return { files: await files, picks: [] };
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
