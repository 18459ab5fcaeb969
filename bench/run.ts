// Runs every *.bench.ts here, or those named: `npm run bench -- drag curve`. Each exports `measure`.
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import type { Figure } from './measure';

const wanted = process.argv.slice(2);
const names = readdirSync(new URL('.', import.meta.url)).flatMap((file) => /^(.*)\.bench\.ts$/.exec(file)?.[1] ?? []);

function line({ name, value, unit, atMost = Infinity, atLeast = -Infinity }: Figure): string {
  const target = atMost < Infinity ? `≤ ${atMost}` : atLeast > -Infinity ? `≥ ${atLeast}` : '';
  const verdict = target && (value <= atMost && value >= atLeast ? 'met' : 'MISSED');
  return `  ${name.padEnd(72)} ${String(Number(value.toPrecision(3))).padStart(8)} ${unit.padEnd(3)} ${target.padEnd(8)} ${verdict}`;
}

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`);
for (const name of names.filter((each) => wanted.length === 0 || wanted.includes(each))) {
  console.log(name);
  const figures: Figure[] = await (await import(`./${name}.bench.ts`)).measure();
  for (const figure of figures) console.log(line(figure));
}
