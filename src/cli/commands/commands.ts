import type { Command } from 'commander';
import type { Io } from '../io';
import { addAnalyze } from './analyze';
import { addCompare } from './compare';
import { addCorners } from './corners';
import { addExamples } from './examples';
import { addExport } from './export';
import { addFixpoints } from './fixpoints';
import { addGrade } from './grade';
import { addPaths } from './paths';
import { addProbe } from './probe';
import { addReport } from './report';
import { addRepair } from './repair';
import { addServe } from './serve';
import { addSimulate } from './simulate';
import { addTruePaths } from './true-paths';

/** In the order of the help. A new command is one file and one entry here. */
export const COMMANDS: readonly ((program: Command, io: Io) => void)[] = [
  addServe,
  addProbe,
  addAnalyze,
  addReport,
  addPaths,
  addTruePaths,
  addFixpoints,
  addCorners,
  addSimulate,
  addCompare,
  addRepair,
  addExport,
  addGrade,
  addExamples,
];
