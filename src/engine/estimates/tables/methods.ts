import type { Method } from '../method';

export const TABLE_METHODS: readonly Method[] = [];
