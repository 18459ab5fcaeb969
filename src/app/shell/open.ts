/** Brings files, links and examples into the workspace. A bad file leaves it as it was. */
import { create } from 'zustand';
import { LINK_PREFIX } from '../../formats/link/prefix';
import type { RawFile } from '../../formats/text';
import { showProblem } from '../store/messages';
import { load, loadDocument, useWorkspace } from '../store/workspace';
import { Cancelled, EngineClient, messageOf } from '../worker/client';

/** The files being read. */
export const useOpening = create<{ readonly names: readonly string[] | null }>(() => ({ names: null }));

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
  void openWith(
    files.map((file) => file.name),
    () => Promise.all(files.map(read)),
  );
}

async function openWith(names: readonly string[], read: () => Promise<RawFile[]>, fromFile = true): Promise<boolean> {
  let opened = false;
  reader.cancel();
  useOpening.setState({ names });
  try {
    const files = await read();
    if (useOpening.getState().names !== names) return false;
    const { scenario, view } = useWorkspace.getState();
    const { saved, notices, amends } = await reader.open(scenario, files);
    const origin = { scenario: saved.scenario, notices, fromFile };
    loadDocument({ scenario: saved.scenario, view: amends ? view : saved.view, origin });
    opened = true;
  } catch (error) {
    if (!(error instanceof Cancelled)) showProblem(messageOf(error));
  }
  if (useOpening.getState().names !== names) return opened;
  reader.cancel();
  useOpening.setState({ names: null });
  return opened;
}

/** Null if the address names no document. A link comes first, then the files or the example of the command line. */
export function addressOpener(): (() => Promise<boolean>) | null {
  const query = new URLSearchParams(location.search);
  const example = query.get('example');
  const { hash } = location;
  if (hash.startsWith(LINK_PREFIX)) return () => openWith(['the link'], () => linkedFiles(hash), false);
  if (query.get('open') === 'files') return () => openWith(['the files'], fetchServedFiles);
  return example === null ? null : () => openExample(example);
}

async function linkedFiles(fragment: string): Promise<RawFile[]> {
  return [(await import('../../formats/link/link')).readLink(fragment)];
}

export async function openExample(name: string): Promise<boolean> {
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
