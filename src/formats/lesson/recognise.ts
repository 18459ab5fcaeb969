/** Tells lessons and hand-ins from circuits, and takes hand-ins out of the archive that a course's site gives a teacher. */
import { unzipSync } from 'fflate';
import { InputError } from '../../engine/circuit/problems';
import { decodeFile, type RawFile } from '../text/decode';
import { HAND_IN_NAME } from './names';

/** Twice the longest text, for UTF-16. */
const MAX_BYTES = 2_100_000;
const MAX_ARCHIVE_BYTES = 200_000_000;
export const MAX_HAND_INS = 5000;

const isArchive = ({ bytes }: RawFile): boolean => bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3;

/** By its "format" key alone, so that a damaged one still goes to the reader that can say what is wrong. */
export function teachingKind(file: RawFile): 'lesson' | 'hand-in' | null {
  const head = file.bytes[0] === 0x1f ? file : { ...file, bytes: file.bytes.subarray(0, MAX_BYTES) };
  // A large gzip is a design's, and unzipping it twice would be slow.
  if (head.bytes.length > MAX_BYTES / 10 && head === file) return null;
  try {
    const [, kind] =
      /^\s*\{[^]*?"format"\s*:\s*"crosstalk-explorer(-lesson|-hand-in)?"/.exec(decodeFile(head, MAX_BYTES).text) ?? [];
    return kind === '-lesson' ? 'lesson' : kind === '-hand-in' ? 'hand-in' : null;
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

export function isTeachingFile(file: RawFile): boolean {
  if (/\.(spef|v|lib|def|lef|sdc)(\.gz)?$/i.test(file.name)) return false;
  if (!isArchive(file)) return teachingKind(file) !== null;
  const names: string[] = [];
  try {
    unzipSync(file.bytes, { filter: ({ name }) => names.push(name) < 0 });
  } catch {
    return false;
  }
  return names.some((name) => HAND_IN_NAME.test(name));
}

/** The files of an archive, or the file itself. `refused` hears of each that is too large. */
export function unpacked(file: RawFile, refused: (name: string) => void): RawFile[] {
  if (!isArchive(file)) return [file];
  let [count, total] = [0, 0];
  const filter = ({ name, originalSize }: { name: string; originalSize: number }): boolean => {
    if (name.endsWith('/') || /(^|\/)(__MACOSX\/|\.)/.test(name)) return false;
    if (originalSize > MAX_BYTES) refused(`${file.name}/${name}`);
    if (originalSize > MAX_BYTES) return false;
    if (++count <= MAX_HAND_INS && (total += originalSize) <= MAX_ARCHIVE_BYTES) return true;
    throw new InputError(`The archive is over the limit of ${MAX_HAND_INS} files or 200 MB.`, { file: file.name });
  };
  try {
    return Object.entries(unzipSync(file.bytes, { filter })).map(([name, bytes]) => ({
      name: `${file.name}/${name}`,
      bytes,
    }));
  } catch (error) {
    throw error instanceof InputError ? error : new InputError('The archive is damaged.', { file: file.name });
  }
}
