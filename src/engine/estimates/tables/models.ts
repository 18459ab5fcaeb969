import type { DriverModel } from '../driver-model';

export const TABLE_MODELS: readonly DriverModel[] = [];
