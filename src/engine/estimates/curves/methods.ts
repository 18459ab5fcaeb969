import type { Method } from '../method';

export const CURVE_METHODS: readonly Method[] = [];
