import type { Method } from '../method';

export const CORRECTED_METHODS: readonly Method[] = [];
