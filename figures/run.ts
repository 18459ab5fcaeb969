// Measures accuracy and rewrites its tables in the docs: `npm run figures -- estimates`.
// Each *.figures.ts here exports `measure`, which returns tables by the name of their marker in docs/figures.md.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { format } from 'prettier';

const PAGE = new URL('../docs/figures.md', import.meta.url);
const names = readdirSync(new URL('.', import.meta.url)).flatMap((file) => /^(.*)\.figures\.ts$/.exec(file)?.[1] ?? []);
const [name, ...args] = process.argv.slice(2);

if (!names.includes(name)) {
  console.error(`Name the figures to measure: ${names.join(', ')}.`);
  process.exit(2);
}

const tables: Record<string, string> = await (await import(`./${name}.figures.ts`)).measure(args);
let page = readFileSync(PAGE, 'utf8');
for (const [marker, table] of Object.entries(tables)) {
  const place = new RegExp(`(<!-- ${marker} -->)[^]*?(<!-- end -->)`);
  if (!place.test(page)) throw new Error(`docs/figures.md has no marker "${marker}".`);
  page = page.replace(place, (_, start, end) => `${start}\n\n${table}\n\n${end}`);
  console.log(`${table}\n`);
}
writeFileSync(PAGE, await format(page, { parser: 'markdown' }));
