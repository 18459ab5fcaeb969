import type { Method } from '../method';

export const GLITCH_METHODS: readonly Method[] = [];
