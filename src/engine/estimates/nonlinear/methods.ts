import type { Method } from '../method';

export const NONLINEAR_METHODS: readonly Method[] = [];
