#!/usr/bin/env node
import { loadProgram } from './load.js';

await loadProgram().program.main(import.meta.url);
