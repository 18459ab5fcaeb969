/** A scenario file in a URL fragment: `#scenario=VERSION.LENGTH.CHECKSUM.DATA`, the data deflated and in base64url. */
import { deflateSync, Inflate, strFromU8, strToU8 } from 'fflate';
import { InputError } from '../../engine/circuit/problems';
import { writeScenario } from '../scenario/file';
import type { SavedScenario } from '../scenario/scenario';
import type { RawFile } from '../text/decode';
import { checksum } from './checksum';
import { LINK_PREFIX } from './prefix';
import { sourceLength } from './sources';

const VERSION = 1;
export const MAX_LINK_CHARACTERS = 64_000;
const MAX_UNPACKED_BYTES = 1_000_000;
/** Deflate expands about 1,000 times at most, so one slice overshoots the limit by a megabyte at most. */
const SLICE = 1024;

/** The fragment, or null if the scenario is too large for one. */
export function writeLink(saved: SavedScenario): string | null {
  if (sourceLength(saved.scenario) > MAX_UNPACKED_BYTES) return null;
  return linkTo(writeScenario(saved));
}

/** The same for the text of any JSON file that the page opens, such as a lesson. */
export function linkTo(json: string): string | null {
  const bytes = strToU8(JSON.stringify(JSON.parse(json)));
  if (bytes.length > MAX_UNPACKED_BYTES) return null;
  const base64 = btoa(strFromU8(deflateSync(bytes), true));
  const data = base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  const fragment = `${LINK_PREFIX}${VERSION}.${data.length}.${checksum(data)}.${data}`;
  return fragment.length > MAX_LINK_CHARACTERS ? null : fragment;
}

/** The scenario file that a fragment holds. */
export function readLink(fragment: string): RawFile {
  const [version, length, sum, rest = ''] = fragment.slice(LINK_PREFIX.length).split('.', 4);
  if (Number(version) > VERSION) {
    throw new InputError(
      `This link is in a newer format, version ${Number(version)}. Update Crosstalk Explorer: this one reads version ${VERSION}.`,
    );
  }
  if (fragment.length > MAX_LINK_CHARACTERS) throw tooLarge(`${MAX_LINK_CHARACTERS.toLocaleString('en')} characters`);
  if (rest === '' || rest.length < Number(length)) {
    throw new InputError('This link is cut off. Copy all of it, or ask for the scenario as a file.');
  }
  // Mail and chat programs often take the sentence's closing punctuation into a link.
  const data = rest.slice(0, Number(length));
  if (version !== String(VERSION) || checksum(data) !== sum) throw damaged();
  try {
    return { name: 'The link', bytes: inflate(strToU8(atob(data.replaceAll('-', '+').replaceAll('_', '/')), true)) };
  } catch (error) {
    throw error instanceof InputError ? error : damaged();
  }
}

function damaged(): InputError {
  return new InputError('This link is damaged. Copy it again, or ask for the scenario as a file.');
}

function tooLarge(limit: string): InputError {
  return new InputError(`This link is too large: the limit is ${limit}. Ask for the scenario as a file.`);
}

function inflate(packed: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(MAX_UNPACKED_BYTES);
  let size = 0;
  const stream = new Inflate((chunk) => {
    if (size + chunk.length > bytes.length) throw tooLarge(`${MAX_UNPACKED_BYTES / 1e6} MB, unpacked`);
    bytes.set(chunk, size);
    size += chunk.length;
  });
  for (let at = 0; at < packed.length; at += SLICE) {
    stream.push(packed.subarray(at, at + SLICE), at + SLICE >= packed.length);
  }
  return bytes.slice(0, size);
}
