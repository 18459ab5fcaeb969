/** Brings files and examples into the workspace. A bad file leaves it as it was. */
import { create } from 'zustand';
import type { RawFile } from '../../formats/text';
import { showProblem } from '../store/messages';
import { load, useWorkspace } from '../store/workspace';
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

async function openWith(names: readonly string[], read: () => Promise<RawFile[]>): Promise<void> {
  reader.cancel();
  useOpening.setState({ names });
  try {
    const files = await read();
    const { scenario, view } = useWorkspace.getState();
    const { saved, notices, amends } = await reader.open(scenario, files);
    load(amends ? { ...saved, view } : saved, notices);
  } catch (error) {
    if (!(error instanceof Cancelled)) showProblem(messageOf(error));
  }
  if (useOpening.getState().names !== names) return;
  reader.cancel();
  useOpening.setState({ names: null });
}

/** The command line's server names an example, or its files, in the address that it prints. */
export function openFromAddress(): void {
  const query = new URLSearchParams(location.search);
  const example = query.get('example');
  if (query.get('open') === 'files') void openWith(['the files'], fetchServedFiles);
  else if (example !== null) void openExample(example);
}

export async function openExample(name: string): Promise<void> {
  useOpening.setState({ names: ['the example'] });
  try {
    load((await import('../../examples/examples')).findExample(name).saved);
  } catch (error) {
    showProblem(messageOf(error));
  }
  useOpening.setState({ names: null });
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
