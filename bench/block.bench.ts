// A block of 100,000 nets, tiled from dinogame, against one copy: as a whole process and in the page.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { designPaths } from '../src/testing/designs';
import { hasShared } from '../src/testing/shared';
import type { Figure } from './measure';
import { writeTiled } from './tiled';
import { analyze, COMMAND, openInPage, type Cost } from './whole-design';

const COPIES = 32;

function scaling(where: string, one: Cost, { seconds, megabytes }: Cost): Figure[] {
  return [
    {
      name: `${COPIES} tiled copies of dinogame ${where}, against one`,
      value: seconds / one.seconds,
      unit: '×',
      atMost: COPIES,
    },
    { name: `their peak memory ${where}`, value: megabytes, unit: 'MB', atMost: 1500 },
  ].filter(({ value }) => Number.isFinite(value));
}

export async function measure(): Promise<Figure[]> {
  if (!hasShared) return [];
  const paths = designPaths('dinogame');
  const folder = mkdtempSync(join(tmpdir(), 'crosstalk-tiled-'));
  try {
    const tiled = writeTiled(paths, COPIES, folder);
    return [
      ...scaling('in analyze', analyze(COMMAND, paths), analyze(COMMAND, tiled)),
      ...scaling('in the page', await openInPage(paths), await openInPage(tiled)),
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
