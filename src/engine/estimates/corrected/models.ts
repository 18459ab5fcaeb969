import type { DriverModel } from '../driver-model';

export const CORRECTED_MODELS: readonly DriverModel[] = [];
