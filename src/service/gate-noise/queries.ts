export const GATE_NOISE_QUERIES = {};
