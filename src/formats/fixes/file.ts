/** A design's fixes as a small JSON file of their own. */
import * as z from 'zod/mini';
import { InputError, type Notice } from '../../engine/circuit/problems';
import type { Fix } from '../../engine/design/fixes';
import { explain, faultAt, layOut, parseJson, unknownKeyNotices } from '../scenario/file';
import type { SourceFile } from '../scenario/scenario';
import { FIXES_FORMAT, isFixesFile } from './is-fixes';
import { fix } from './schema';

const VERSION = 1;
const MOST_CHARACTERS = 1_000_000;

/** What `repair --json` prints beside the fixes. */
const result = z.optional(z.unknown());

const fixesFile = z.object({
  format: z.optional(z.literal(FIXES_FORMAT)),
  version: z.optional(z.literal(VERSION)),
  fixes: z.array(fix),
  before: result,
  after: result,
  outcome: result,
  verdict: result,
  trials: result,
});

export function writeFixes(fixes: readonly Fix[]): string {
  return `${layOut({ format: FIXES_FORMAT, version: VERSION, fixes }, '')}\n`;
}

export function readFixes(file: SourceFile): { fixes: Fix[]; notices: Notice[] } {
  const place = { file: file.name };
  // JSON under a comment or in a code fence goes on, to get a located error.
  if (!isFixesFile(file.text.replace(/^\s*(\/[/*]|```)[^{]*/, '')))
    throw new InputError('This is not a fixes file, such as `repair --out` and the Fixes panel write.', place);
  if (file.text.length > MOST_CHARACTERS) throw new InputError('The fixes file is over the limit of 1 MB.', place);
  const json = parseJson(file);
  const { data, error } = fixesFile.safeParse(json, { reportInput: true });
  if (error) throw faultAt(file, error.issues[0].path, explain(error.issues[0]));
  return { fixes: data.fixes, notices: unknownKeyNotices(json, data, file) };
}
