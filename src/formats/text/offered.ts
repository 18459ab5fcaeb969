import type { RawFile } from './decode';

/** A large file comes to a worker unread, so that the page never holds its bytes. */
export type OfferedFile = RawFile | { readonly name: string; readonly blob: Blob };

/** From this size on, every copy of a file counts against a tab's memory. */
export const LARGE_BYTES = 2 ** 24;

export async function bytesOf(file: OfferedFile): Promise<RawFile> {
  return 'blob' in file ? { name: file.name, bytes: new Uint8Array(await file.blob.arrayBuffer()) } : file;
}
