import type { WindowModel } from '../window-model';
import { activeCouplingModel } from './active-coupling';
import { driverThetaModel, thetaModel, thetaStepModel, twoSidedThetaModel } from './theta';

export const OVERLAP_MODELS: readonly WindowModel[] = [
  thetaStepModel,
  thetaModel,
  driverThetaModel,
  twoSidedThetaModel,
  activeCouplingModel,
];
