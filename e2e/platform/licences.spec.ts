import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';

const MINISAT = /MiniSat -- Copyright \(c\) 2003-2006, Niklas Een, Niklas Sorensson.*Permission is hereby granted/s;

test('the site serves the whole licences of ngspice’s parts and of MiniSat', async ({ request }) => {
  const text = await (await request.get('third-party-licences.txt')).text();
  expect(text).toMatch(/GNU LESSER GENERAL PUBLIC LICENSE\s+Version 2\.1, February 1999.*That's all there is to it!/s);
  expect(text).toMatch(/== ngspice, .*Regents of the University of California.*Apache License\s+Version 2\.0/s);
  expect(text).toMatch(MINISAT);
});

test('the command and the import carry MiniSat’s copyright', () => {
  for (const part of ['cli', 'lib'])
    expect(readFileSync(`dist/${part}/third-party-licences.txt`, 'utf8')).toMatch(MINISAT);
});
