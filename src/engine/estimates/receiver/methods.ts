import type { Method } from '../method';

export const RECEIVER_METHODS: readonly Method[] = [];
