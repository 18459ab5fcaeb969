/** Folders that the user drops or chooses. Only the files that are picked from one are read. */
import type { Notice } from '../../engine/circuit/problems';
import { HAND_IN_NAME } from '../../formats/lesson/names';

export interface Folder {
  readonly name: string;
  readonly pick: () => Promise<{ files: File[]; notices: Notice[] }>;
}

/** By path within the folder. */
type Listing = Map<string, () => Promise<File>>;

function folderOf(name: string, list: () => Promise<Listing>): Folder {
  const pick: Folder['pick'] = async () => {
    const [listing, { pickRunFiles }] = await Promise.all([list(), import('../../formats/opening/run-folder')]);
    const paths = [...listing.keys()];
    const isHomework = paths.some((path) => HAND_IN_NAME.test(path));
    const { picked, notices } = isHomework ? { picked: paths, notices: [] } : pickRunFiles(name, paths);
    return { files: await Promise.all(picked.flatMap((path) => listing.get(path)?.() ?? [])), notices };
  };
  return { name, pick };
}

async function walk(folder: FileSystemDirectoryEntry, prefix: string, listing: Listing): Promise<Listing> {
  const reader = folder.createReader();
  const next = (): Promise<FileSystemEntry[]> => new Promise((resolve, reject) => reader.readEntries(resolve, reject));
  // Entries come a hundred at a time.
  for (let entries = await next(); entries.length > 0; entries = await next()) {
    for (const entry of entries.filter(({ name }) => !name.startsWith('.'))) {
      const path = prefix + entry.name;
      if (entry.isDirectory) await walk(entry as FileSystemDirectoryEntry, `${path}/`, listing);
      else
        listing.set(path, () => new Promise((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject)));
    }
  }
  return listing;
}

/** Null for a plain file. */
export function droppedFolder(item: DataTransferItem): Folder | null {
  const entry = item.webkitGetAsEntry();
  return entry?.isDirectory ? folderOf(entry.name, () => walk(entry as FileSystemDirectoryEntry, '', new Map())) : null;
}

export function chooseFolder(chosen: (folder: Folder) => void): void {
  const picker = Object.assign(document.createElement('input'), { type: 'file', webkitdirectory: true });
  picker.addEventListener('change', () => {
    const files = [...(picker.files ?? [])];
    const name = files.at(0)?.webkitRelativePath.split('/')[0] ?? 'The folder';
    const listing: Listing = new Map(
      files.map((file) => [file.webkitRelativePath.slice(name.length + 1), async () => file]),
    );
    chosen(folderOf(name, async () => listing));
  });
  picker.click();
}
