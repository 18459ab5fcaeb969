import type { Method } from '../method';

export const SLOWDOWN_METHODS: readonly Method[] = [];
