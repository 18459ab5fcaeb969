import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format } from 'prettier';
import { expect, it } from 'vitest';
import { TOPIC_TITLES } from '../../engine/circuit/topics';
import { PAPERS } from '../../formats/papers/papers';
import { CARDS } from './cards';

const MANUAL = fileURLToPath(new URL('../../../docs/README.md', import.meta.url));

it('keeps the manual’s table of papers current (rewrite it with -u)', async () => {
  const rows: string[][] = [];
  for (const [id, { topic, name, title }] of Object.entries(PAPERS)) {
    const { question, shownIn, examples } = (await CARDS[id]()).card;
    rows.push([
      `${name}, "${title}" (\`${id}\`)`,
      question,
      `[${TOPIC_TITLES[topic]}](methods/${topic}.md): ${shownIn}`,
      examples.map((example) => `\`${example}\``).join(', '),
    ]);
  }
  const heads = ['Paper and id', 'Question', 'In the page', 'Examples'];
  const lines = [heads, heads.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  const table = await format(lines.join('\n'), { parser: 'markdown' });
  const text = readFileSync(MANUAL, 'utf8');
  const old = /^\| Paper .*\n(?:\|.*\n)+/m;
  expect(text).toMatch(old);
  await expect(text.replace(old, () => table)).toMatchFileSnapshot(MANUAL);
});
