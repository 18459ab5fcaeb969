import { driverMethod } from '../driver-method';
import type { Method } from '../method';
import { nonlinear } from './model';

export const NONLINEAR_METHODS: readonly Method[] = [driverMethod(nonlinear)];
