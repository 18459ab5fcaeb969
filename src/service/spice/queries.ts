export const SPICE_QUERIES = {};
